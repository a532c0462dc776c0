/* `per-edge`: the definition. Removes each edge, or vertex, and finds the maximum flow again from
 * nothing. It judges the other methods, so it has a flow code of its own. */
#ifndef BASELINES_PER_EDGE_H
#define BASELINES_PER_EDGE_H

#include "graph/run.h"

method_function per_edge_solve;

/* The same for a sample: vitality[i] is that of edges[i]. Takes count + 1 maximum flows, and
 * releases its scratch memory. The graph's terminals must be two different vertices. */
enum status per_edge_sample(const struct graph *graph, const edge *edges, uint32_t count,
                            struct run *run, amount *max_flow, amount *vitality);

#endif
