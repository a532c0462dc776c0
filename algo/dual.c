#include "algo/dual.h"

#include <string.h>

dart dart_leaving(const struct graph *graph, vertex v, struct run *run)
{
    enum {
        BLOCK = 64 /* tested without a branch, which lets the compiler use vectors */
    };
    const vertex *tail = graph->tail;
    const size_t darts = dart_count(graph);
    size_t d = 0;
    for (; d + BLOCK <= darts; d += BLOCK) {
        uint32_t hits = 0;
        for (size_t i = 0; i < BLOCK; i++) {
            hits += tail[d + i] == v;
        }
        if (hits != 0) {
            break;
        }
    }
    while (d < darts && tail[d] != v) {
        d++;
    }
    count_operations(run, d);
    return d < darts ? (dart)d : NONE;
}

enum status dual_build(const struct graph *graph, struct run *run, struct graph *dual)
{
    face *node = TAKE(&run->workspace, face, dart_count(graph));
    TRY(run_check_memory(run));
    memset(node, 0xff, dart_count(graph) * sizeof *node);

    uint32_t node_count = 0;
    for (dart first = 0; first < dart_count(graph); first++) {
        if (node[first] == NONE) {
            for (dart d = first; node[d] == NONE; d = around(graph->next, d)) {
                node[d] = node_count;
            }
            node_count++;
        }
    }
    count_operations(run, 3 * (uint64_t)dart_count(graph));
    *dual = graph_empty(node_count);
    dual->edge_count = graph->edge_count;
    dual->tail = node;
    return STATUS_OK;
}
