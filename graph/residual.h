/* From any maximum flow of unit capacities to the verdicts. An edge is vital exactly when it
 * carries flow and its ends lie in different strongly connected components of the residual graph
 * (Picard and Queyranne, 1980).
 *
 * `flow` is as in struct answer, and must be feasible. The graph may be directed, and need not be
 * plane. Both functions take O(n + m), count their operations and release their scratch memory. */
#ifndef GRAPH_RESIDUAL_H
#define GRAPH_RESIDUAL_H

#include "graph/run.h"

/* Gives each vertex the number of its component, from 0 up. No residual dart leads to a lower
 * number, and the components that the source reaches come last. So the flow is a maximum one
 * exactly when the sink's number is below the source's. */
enum status residual_components(const struct graph *graph, const int8_t *flow, struct run *run,
                                uint32_t *component);

/* Sets every entry of `vital`. STATUS_MISMATCH if the flow is not a maximum one. */
enum status residual_verdicts(const struct graph *graph, const int8_t *flow, struct run *run,
                              uint8_t *vital);

#endif
