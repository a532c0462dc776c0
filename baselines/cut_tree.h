/* `cut-tree`: any undirected graph with any capacities, in at most 2(n - 1) max flows beside the
 * first (Ausiello, Franciosa, Lari and Ribichini, "Max flow vitality in general and st-planar
 * graphs", 2019). */
#ifndef BASELINES_CUT_TREE_H
#define BASELINES_CUT_TREE_H

#include "graph/run.h"

method_function cut_tree_solve;

#endif
