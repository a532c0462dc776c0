/* A graph's darts grouped by tail (compressed sparse rows), and breadth-first search over them. */
#ifndef GRAPH_ADJACENCY_H
#define GRAPH_ADJACENCY_H

#include "base/workspace.h"
#include "graph/graph.h"

/* The darts of vertex v fill the slots start[v] .. start[v + 1] - 1, in ascending order. Directions
 * are ignored. */
struct adjacency {
    uint32_t vertex_count;
    uint32_t *start;
    vertex *head; /* per slot */
    dart *darts;  /* per slot */
};

/* O(n + m). The arrays stay in the workspace. */
enum status adjacency_build(const struct graph *graph, struct workspace *workspace,
                            struct adjacency *adjacency, struct error *error);

/* Searches from the first `root_count` vertices of `queue`, which must differ. Leaves the reached
 * vertices in `queue`, nearest first, and returns their number. `distance` gets NONE for the
 * others. Both arrays have an entry per vertex. O(n + m). */
uint32_t breadth_first_search(const struct adjacency *adjacency, vertex *queue, uint32_t root_count,
                              uint32_t *distance);

/* Whether a path joins the source to the sink, directions ignored. O(n + m). Its scratch memory
 * stays in the workspace. */
enum status terminals_connected(const struct graph *graph, struct workspace *workspace,
                                bool *connected, struct error *error);

#endif
