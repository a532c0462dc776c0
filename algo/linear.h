/* `linear`: Algorithm EdgeVitality of Ausiello, Balzotti, Franciosa, Lari and Ribichini, "A Linear
 * Time Algorithm for Computing Max-Flow Vitality in Undirected Unweighted Planar Graphs".
 * O(n + m) time and space in the worst case. docs/algorithm.md maps the code to the paper. */
#ifndef ALGO_LINEAR_H
#define ALGO_LINEAR_H

#include "algo/slices.h"

/* For an undirected plane graph with unit capacities. */
method_function linear_solve;

/* What the steps leave behind, in the run's workspace. */
struct linear_state {
    struct pi pi; /* if it does not exist, nothing else does */
    struct cut_dual cut;
    struct paths paths;
    struct tight_pairs tight;
    struct slicing slicing;
    uint8_t *marked; /* per edge of D: whether it is on a shortest path of a tight pair */
};

/* The same, for those who draw or check the steps. */
enum status edge_vitality(const struct graph *graph, struct run *run, struct linear_state *state,
                          struct answer *answer);

#endif
