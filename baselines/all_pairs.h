/* `all-pairs`: the quadratic method that the paper starts from. It searches the whole of D from
 * every x_j and every y_j, and an edge is vital if it is on a shortest path of a tight pair.
 * O(m p), with the pairs spread over the threads. */
#ifndef BASELINES_ALL_PAIRS_H
#define BASELINES_ALL_PAIRS_H

#include "graph/run.h"

/* For an undirected plane graph with unit capacities. */
method_function all_pairs_solve;

#endif
