/* `flow`: a maximum flow by the sweep of Eisenstat and Klein (STOC 2013), then the edges of all
 * minimum cuts from its residual graph, after Picard and Queyranne (1980). O(n + m). */
#ifndef ALGO_FLOW_H
#define ALGO_FLOW_H

#include "graph/run.h"

/* For a plane graph with unit capacities, directed or not. */
method_function flow_solve;

#endif
