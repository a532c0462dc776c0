/* One breadth-first search labels the vertices with their distance to the sink. Each search for a
 * path then goes on from the vertex that, by those labels, is nearest to the sink. It runs straight
 * there where it can, and spreads out only round an obstacle, so most paths cost about their
 * length. The labels grow stale, but they only guide: any path will do. They are renewed once the
 * searches have cost as much as renewing does. */
#include "solve/auto_paths.h"

#include <string.h>

struct visit {
    uint32_t search; /* the last one that reached the vertex */
    dart entry;      /* by which */
    vertex beneath;  /* in its bucket */
};

struct guide {
    struct unit_flow *network;
    uint32_t *distance; /* per vertex; NONE beyond the source */
    struct visit *visits;
    vertex *buckets; /* per rank: the top of a stack of reached vertices, or NONE */
    uint32_t search;
    uint32_t lowest; /* no bucket outside these two ranks holds a vertex */
    uint32_t highest;
};

static inline void enqueue(struct guide *guide, vertex v, dart entry, uint32_t rank)
{
    guide->visits[v] = (struct visit){guide->search, entry, guide->buckets[rank]};
    guide->buckets[rank] = v;
    guide->lowest = rank < guide->lowest ? rank : guide->lowest;
    guide->highest = rank > guide->highest ? rank : guide->highest;
}

/* A vertex's rank is its label, but at most one above the rank of the vertex that reached it. */
static uint64_t search_for_sink(struct guide *guide)
{
    const struct unit_flow *network = guide->network;
    const struct adjacency *adjacency = &network->adjacency;
    const struct graph *graph = network->graph;
    uint64_t operations = 0;
    guide->search++;
    guide->lowest = NONE;
    guide->highest = 0;
    enqueue(guide, graph->source, NONE, guide->distance[graph->source]);
    while (guide->lowest > 0 && guide->lowest <= guide->highest) {
        const uint32_t rank = guide->lowest;
        const vertex v = guide->buckets[rank];
        operations++;
        if (v == NONE) {
            guide->lowest++;
            continue;
        }
        guide->buckets[rank] = guide->visits[v].beneath;
        const uint32_t end = adjacency->start[v + 1];
        operations += end - adjacency->start[v];
        for (uint32_t slot = adjacency->start[v]; slot < end; slot++) {
            const vertex w = adjacency->head[slot];
            if (guide->visits[w].search != guide->search &&
                has_room(network, adjacency->darts[slot])) {
                const uint32_t label = guide->distance[w];
                enqueue(guide, w, adjacency->darts[slot], label <= rank ? label : rank + 1);
            }
        }
    }
    return operations;
}

/* False if there is no path. */
static bool augment_once(struct guide *guide, struct run *run)
{
    const struct graph *graph = guide->network->graph;
    uint64_t operations = search_for_sink(guide);
    const bool found = guide->lowest == 0;
    if (found) {
        memset(guide->buckets, 0xff, ((size_t)guide->highest + 1) * sizeof *guide->buckets);
        operations += guide->highest + 1;
        for (vertex v = graph->sink; v != graph->source; operations++) {
            send_unit(guide->network, guide->visits[v].entry);
            v = graph->tail[guide->visits[v].entry];
        }
        guide->network->value++;
    }
    count_operations(run, operations);
    return found;
}

static enum status augment(struct unit_flow *network, uint64_t budget, struct run *run,
                           bool *maximum)
{
    const struct graph *graph = network->graph;
    const uint32_t n = graph->vertex_count;
    const uint64_t *spent = &run->stats.operations;
    const uint64_t limit = *spent + budget;
    struct guide guide = {.network = network};
    guide.distance = TAKE(&run->workspace, uint32_t, n);
    guide.visits = TAKE_ZEROED(&run->workspace, struct visit, n);
    guide.buckets = TAKE(&run->workspace, vertex, 2 * (size_t)n);
    TRY(run_check_memory(run));
    count_operations(run, n);

    *maximum = network->value == network->ceiling;
    while (!*maximum && *spent < limit) {
        const uint64_t before = *spent;
        memset(guide.distance, 0xff, n * sizeof *guide.distance);
        label_from_sink(network, run, guide.distance, guide.buckets);
        memset(guide.buckets, 0xff, 2 * (size_t)n * sizeof *guide.buckets);
        count_operations(run, 3 * (uint64_t)n);
        const uint64_t renewal = *spent + (*spent - before) / 2;
        *maximum = guide.distance[graph->source] == NONE;
        while (!*maximum && *spent < renewal && *spent < limit) {
            *maximum = !augment_once(&guide, run) || network->value == network->ceiling;
        }
    }
    return STATUS_OK;
}

enum status augment_within(struct unit_flow *network, uint64_t budget, struct run *run,
                           bool *maximum)
{
    const struct workspace_mark mark = workspace_mark(&run->workspace);
    const enum status status = augment(network, budget, run, maximum);
    workspace_release(&run->workspace, mark);
    run_end_step(run, "augmenting");
    return status;
}
