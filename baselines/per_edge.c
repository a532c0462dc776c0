/* The flows are Dinic's. Room is unsigned: an undirected edge has up to twice its capacity. */
#include "baselines/per_edge.h"

#include <string.h>

#include "base/tasks.h"

struct link {
    vertex head;
    uint32_t opposite;
};

/* One thread's memory. */
struct scratch {
    uint64_t *room;    /* per link */
    uint32_t *level;   /* per vertex: links from the source, or NONE */
    uint32_t *current; /* per vertex: the first link not yet ruled out in this phase */
    uint32_t *list;    /* the queue of the search, then the links of the path */
};

struct definition {
    const struct graph *graph;
    uint32_t *first;    /* per vertex, and one more: where its links begin */
    struct link *links; /* one per dart */
    uint64_t *capacity; /* per link */
    uint32_t *link_of;  /* per edge */
    struct scratch *scratch;
    uint32_t workers;
    amount max_flow;

    const edge *sample; /* NULL: task i is about edge i */
    uint8_t *vital;     /* per task; may be NULL */
    amount *vitality;   /* per task; may be NULL */
};

static void lay_out_links(const struct definition *definition)
{
    const struct graph *graph = definition->graph;
    uint32_t *first = definition->first;
    for (dart d = 0; d < dart_count(graph); d++) {
        first[graph->tail[d]]++;
    }
    for (vertex v = 0; v < graph->vertex_count; v++) {
        first[v + 1] += first[v];
    }
    for (edge e = 0; e < graph->edge_count; e++) {
        const vertex u = graph->tail[dart_of(e)];
        const vertex v = head_of(graph, dart_of(e));
        const uint32_t forth = --first[u];
        const uint32_t back = --first[v];
        definition->links[forth] = (struct link){v, back};
        definition->links[back] = (struct link){u, forth};
        definition->capacity[forth] = (uint64_t)capacity_of(graph, e);
        definition->capacity[back] = graph->directed ? 0 : definition->capacity[forth];
        definition->link_of[e] = forth;
    }
}

/* False if the sink is out of reach. */
static bool find_levels(const struct definition *definition, const struct scratch *scratch,
                        uint64_t *operations)
{
    const struct graph *graph = definition->graph;
    uint32_t *level = scratch->level;
    memset(level, 0xff, graph->vertex_count * sizeof *level);
    memcpy(scratch->current, definition->first, graph->vertex_count * sizeof *scratch->current);
    uint64_t steps = 2 * (uint64_t)graph->vertex_count;
    uint32_t count = 0;
    scratch->list[count++] = graph->source;
    level[graph->source] = 0;
    for (uint32_t i = 0; i < count && level[graph->sink] == NONE; i++) {
        const vertex v = scratch->list[i];
        const uint32_t end = definition->first[v + 1];
        steps += 1 + end - definition->first[v];
        for (uint32_t link = definition->first[v]; link < end; link++) {
            const vertex w = definition->links[link].head;
            if (level[w] == NONE && scratch->room[link] > 0) {
                level[w] = level[v] + 1;
                scratch->list[count++] = w;
            }
        }
    }
    *operations += steps;
    return level[graph->sink] != NONE;
}

/* Fills the path to its narrowest link, and cuts it off before the first link that is full. */
static uint64_t fill_path(const struct definition *definition, const struct scratch *scratch,
                          uint32_t *length)
{
    const uint32_t *path = scratch->list;
    uint32_t narrowest = 0;
    for (uint32_t i = 1; i < *length; i++) {
        narrowest = scratch->room[path[i]] < scratch->room[path[narrowest]] ? i : narrowest;
    }
    const uint64_t sent = scratch->room[path[narrowest]];
    for (uint32_t i = 0; i < *length; i++) {
        scratch->room[path[i]] -= sent;
        scratch->room[definition->links[path[i]].opposite] += sent;
    }
    *length = narrowest;
    return sent;
}

/* Grows paths backwards from the sink, where every vertex has a link from the level before. */
static uint64_t block_levels(const struct definition *definition, const struct scratch *scratch,
                             uint64_t *operations)
{
    const struct link *links = definition->links;
    uint32_t *path = scratch->list;
    uint32_t length = 0;
    uint64_t sent = 0;
    uint64_t steps = 0;
    for (vertex v = definition->graph->sink;; steps++) {
        if (v == definition->graph->source) {
            steps += 2 * (uint64_t)length;
            sent += fill_path(definition, scratch, &length);
            v = links[path[length]].head;
        } else if (scratch->current[v] < definition->first[v + 1]) {
            const struct link back = links[scratch->current[v]];
            if (scratch->level[back.head] == scratch->level[v] - 1 &&
                scratch->room[back.opposite] > 0) {
                path[length++] = back.opposite;
                v = back.head;
            } else {
                scratch->current[v]++;
            }
        } else if (length > 0) {
            v = links[path[--length]].head;
            scratch->current[v]++;
        } else {
            *operations += steps;
            return sent;
        }
    }
}

/* The maximum flow without the edges of the links begin .. end - 1. */
static amount flow_without(const struct definition *definition, uint32_t worker, uint32_t begin,
                           uint32_t end, uint64_t *operations)
{
    const struct scratch *scratch = &definition->scratch[worker];
    const uint32_t link_count = dart_count(definition->graph);
    memcpy(scratch->room, definition->capacity, link_count * sizeof *scratch->room);
    for (uint32_t link = begin; link < end; link++) {
        scratch->room[link] = 0;
        scratch->room[definition->links[link].opposite] = 0;
    }
    *operations += link_count + end - begin;
    uint64_t value = 0;
    while (find_levels(definition, scratch, operations)) {
        value += block_levels(definition, scratch, operations);
    }
    return (amount)value;
}

static uint64_t remove_edge(void *context, uint32_t worker, uint32_t index)
{
    const struct definition *definition = context;
    const edge e = definition->sample == NULL ? index : definition->sample[index];
    const uint32_t link = definition->link_of[e];
    uint64_t operations = 0;
    const amount left = flow_without(definition, worker, link, link + 1, &operations);
    if (definition->vital != NULL) {
        definition->vital[index] = left < definition->max_flow;
    }
    if (definition->vitality != NULL) {
        definition->vitality[index] = definition->max_flow - left;
    }
    return operations;
}

static uint64_t remove_vertex(void *context, uint32_t worker, vertex v)
{
    const struct definition *definition = context;
    uint64_t operations = 1;
    if (v != definition->graph->source && v != definition->graph->sink) {
        const amount left = flow_without(definition, worker, definition->first[v],
                                         definition->first[v + 1], &operations);
        definition->vitality[v] = definition->max_flow - left;
    }
    return operations;
}

/* Builds the links and finds the flow of the whole graph. */
static enum status prepare(const struct graph *graph, uint32_t task_count, struct run *run,
                           struct definition *definition)
{
    struct workspace *workspace = &run->workspace;
    *definition = (struct definition){.graph = graph};
    definition->workers = workers_for(task_count, run_threads(run));
    definition->first = TAKE_ZEROED(workspace, uint32_t, (size_t)graph->vertex_count + 1);
    definition->links = TAKE(workspace, struct link, dart_count(graph));
    definition->capacity = TAKE(workspace, uint64_t, dart_count(graph));
    definition->link_of = TAKE(workspace, uint32_t, graph->edge_count);
    definition->scratch = TAKE(workspace, struct scratch, definition->workers);
    TRY(run_check_memory(run));
    for (uint32_t worker = 0; worker < definition->workers; worker++) {
        struct scratch *scratch = &definition->scratch[worker];
        scratch->room = TAKE(workspace, uint64_t, dart_count(graph));
        scratch->level = TAKE(workspace, uint32_t, graph->vertex_count);
        scratch->current = TAKE(workspace, uint32_t, graph->vertex_count);
        scratch->list = TAKE(workspace, uint32_t, graph->vertex_count);
    }
    TRY(run_check_memory(run));

    lay_out_links(definition);
    uint64_t operations = 3 * (uint64_t)graph->edge_count + 2 * (uint64_t)graph->vertex_count;
    definition->max_flow = flow_without(definition, 0, 0, 0, &operations);
    count_operations(run, operations);
    run_end_step(run, "max flow");
    return STATUS_OK;
}

enum status per_edge_solve(const struct graph *graph, struct run *run, struct answer *answer)
{
    struct definition definition;
    TRY(prepare(graph, graph->edge_count, run, &definition));
    answer->max_flow = definition.max_flow;

    definition.vital = answer->vital;
    definition.vitality = answer->vitality;
    count_operations(run,
                     run_tasks(remove_edge, &definition, graph->edge_count, definition.workers));
    run_end_step(run, "edges");

    if (answer->vertex_vitality != NULL) {
        definition.vitality = answer->vertex_vitality;
        count_operations(
            run, run_tasks(remove_vertex, &definition, graph->vertex_count, definition.workers));
        run_end_step(run, "vertices");
    }
    return STATUS_OK;
}

enum status per_edge_sample(const struct graph *graph, const edge *edges, uint32_t count,
                            struct run *run, amount *max_flow, amount *vitality)
{
    const struct workspace_mark mark = workspace_mark(&run->workspace);
    struct definition definition;
    const enum status status = prepare(graph, count, run, &definition);
    if (status == STATUS_OK) {
        *max_flow = definition.max_flow;
        definition.sample = edges;
        definition.vitality = vitality;
        count_operations(run, run_tasks(remove_edge, &definition, count, definition.workers));
        run_end_step(run, "edges");
    }
    workspace_release(&run->workspace, mark);
    return status;
}
