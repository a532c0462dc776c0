#include "baselines/all_pairs.h"

#include <string.h>

#include "algo/dual.h"
#include "algo/paths.h"
#include "base/parallel.h"
#include "graph/adjacency.h"

struct worker {
    face *queue;
    uint32_t *from_x;
    uint32_t *from_y;
    uint32_t *through; /* per edge of D: the shortest walk of any pair so far that uses it */
};

static enum status worker_start(const struct graph *dual, struct run *run, struct worker *worker)
{
    worker->queue = TAKE(&run->workspace, face, dual->vertex_count);
    worker->from_x = TAKE(&run->workspace, uint32_t, dual->vertex_count);
    worker->from_y = TAKE(&run->workspace, uint32_t, dual->vertex_count);
    worker->through = TAKE(&run->workspace, uint32_t, dual->edge_count);
    TRY(run_check_memory(run));
    memset(worker->through, 0xff, dual->edge_count * sizeof *worker->through);
    return STATUS_OK;
}

static uint32_t least(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

/* Returns the distance from x to y. */
static uint32_t search_pair(const struct graph *dual, const struct adjacency *adjacency, face x,
                            face y, const struct worker *worker)
{
    const uint32_t *from_x = worker->from_x;
    const uint32_t *from_y = worker->from_y;
    worker->queue[0] = x;
    breadth_first_search(adjacency, worker->queue, 1, worker->from_x);
    worker->queue[0] = y;
    breadth_first_search(adjacency, worker->queue, 1, worker->from_y);
    for (edge e = 0; e < dual->edge_count; e++) {
        const face u = dual->tail[dart_of(e)];
        const face v = head_of(dual, dart_of(e));
        /* In another component this wraps round to NONE again. */
        const uint32_t walk = least(from_x[u] + from_y[v], from_x[v] + from_y[u]) + 1;
        worker->through[e] = least(worker->through[e], walk);
    }
    return from_x[y];
}

enum status all_pairs_solve(const struct graph *graph, struct run *run, struct answer *answer)
{
    struct pi pi;
    TRY(find_pi(graph, run, &pi));
    if (pi.length == NONE) {
        return STATUS_OK;
    }
    struct cut_dual cut;
    struct graph dual;
    struct adjacency adjacency;
    TRY(cut_open(graph, &pi, run, &cut));
    TRY(dual_build(&cut.plane, run, &dual));
    TRY(adjacency_build(&dual, &run->workspace, &adjacency, &run->error));
    count_operations(run, 2 * ((uint64_t)dual.vertex_count + dart_count(&dual)));
    run_end_step(run, "cut");

    const uint32_t threads = least(run_threads(run), cut.pair_count);
    struct worker *workers = TAKE(&run->workspace, struct worker, threads);
    uint32_t *length = TAKE(&run->workspace, uint32_t, cut.pair_count);
    TRY(run_check_memory(run));
    for (uint32_t t = 0; t < threads; t++) {
        TRY(worker_start(&dual, run, &workers[t]));
    }
    OMP(parallel for num_threads((int)threads) if (threads > 1) schedule(guided))
    for (uint32_t j = 0; j < cut.pair_count; j++) {
        length[j] =
            search_pair(&dual, &adjacency, dual.tail[cut.x_corner[j]], dual.tail[cut.y_corner[j]],
                        &workers[threads > 1 ? thread_number() : 0]);
    }
    /* A search clears and visits the nodes and scans the darts; the test takes each edge. */
    const uint64_t per_search = 2 * (uint64_t)dual.vertex_count + dart_count(&dual);
    count_operations(run, cut.pair_count * (2 * per_search + dual.edge_count));
    run_end_step(run, "searches");

    struct tight_pairs tight;
    TRY(find_tight_pairs(length, cut.pair_count, run, &tight));
    answer->max_flow = tight.max_flow;
    for (uint32_t t = 0; t < threads; t++) {
        for (edge e = 0; e < graph->edge_count; e++) {
            answer->vital[e] |= workers[t].through[e] == tight.max_flow;
        }
    }
    count_operations(run, (uint64_t)dual.edge_count + graph->edge_count);
    run_end_step(run, "verdicts");
    return STATUS_OK;
}
