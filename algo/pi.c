/* One breadth-first search from all the nodes round s. It queues darts, and traces a node when the
 * first of its darts comes off the queue, so the dual is never built. */
#include "algo/pi.h"

#include "algo/dual.h"

enum mark {
    UNSEEN,
    OF_SINK, /* not seen yet either */
    TRACED,
    ENTRY, /* the dart by which its node was found */
};

struct pi_search {
    const dart *next;
    uint8_t *mark; /* per dart */
    dart *queue;
    uint32_t queued;
    uint64_t operations;
};

/* Returns the first dart of t that the search meets, or NONE, and its node's depth. */
static dart search_to_sink(struct pi_search *search, uint32_t *depth)
{
    const dart *next = search->next;
    uint8_t *mark = search->mark;
    dart *queue = search->queue;
    uint32_t queued = search->queued;
    uint32_t level_end = queued;
    uint32_t traced = 0;
    uint32_t i = 0;
    dart exit = NONE;
    for (*depth = 0; i < queued && exit == NONE; i++) {
        if (i == level_end) {
            level_end = queued;
            ++*depth;
        }
        if (i + LOOKAHEAD < queued) {
            const dart second = around(next, queue[i + LOOKAHEAD]);
            const dart third = around(next, around(next, queue[i + LOOKAHEAD / 2]));
            __builtin_prefetch(&next[second]);
            __builtin_prefetch(&mark[second]);
            __builtin_prefetch(&next[third]);
            __builtin_prefetch(&mark[third]);
        }
        const dart entry = queue[i];
        if (mark[entry] >= TRACED) {
            continue;
        }
        dart d = entry;
        do {
            exit = mark[d] == OF_SINK ? d : exit;
            mark[d] = TRACED;
            queue[queued] = reverse(d);
            queued += mark[reverse(d)] < TRACED;
            traced++;
            d = around(next, d);
        } while (d != entry);
        mark[entry] = ENTRY;
    }
    search->operations += (uint64_t)i + traced;
    return exit;
}

/* Writes pi's entries into the queue, which the search no longer needs. */
static void walk_back(struct pi_search *search, const struct pi *pi)
{
    dart d = pi->exit;
    for (uint32_t j = pi->length + 1; j-- > 0; d = reverse(d)) {
        while (search->mark[d] != ENTRY) {
            d = around(search->next, d);
            search->operations++;
        }
        pi->entry[j] = d;
    }
    search->operations += pi->length + 1;
}

enum status find_pi(const struct graph *graph, struct run *run, struct pi *pi)
{
    *pi = (struct pi){.length = NONE};
    const dart of_source = dart_leaving(graph, graph->source, run);
    const dart of_sink = dart_leaving(graph, graph->sink, run);
    if (of_source == NONE || of_sink == NONE) {
        return STATUS_OK;
    }

    /* The queue takes the darts of s, and one dart of each edge. */
    uint32_t source_degree = 1;
    for (dart d = graph->next[of_source]; d != of_source; d = graph->next[d]) {
        source_degree++;
    }
    struct pi_search search = {.next = graph->next};
    search.queue = TAKE(&run->workspace, dart, (size_t)graph->edge_count + source_degree + 1);
    const struct workspace_mark after_queue = workspace_mark(&run->workspace);
    search.mark = TAKE_ZEROED(&run->workspace, uint8_t, dart_count(graph));
    TRY(run_check_memory(run));
    search.operations = dart_count(graph) + 2 * (uint64_t)source_degree;
    for (dart d = of_source; search.queued < source_degree; d = graph->next[d]) {
        search.queue[search.queued++] = d;
    }
    for (dart d = of_sink; search.mark[d] != OF_SINK; d = graph->next[d]) {
        search.mark[d] = OF_SINK;
        search.operations++;
    }

    uint32_t depth = 0;
    const dart exit = search_to_sink(&search, &depth);
    if (exit != NONE) {
        *pi = (struct pi){.length = depth, .entry = search.queue, .exit = exit};
        walk_back(&search, pi);
        workspace_release(&run->workspace, after_queue);
        workspace_trim(&run->workspace, pi->entry, (depth + 1) * sizeof *pi->entry);
    }
    count_operations(run, search.operations);
    return STATUS_OK;
}
