/* The two breadth-first searches that find the edges on a shortest path through a piece of a slice
 * (the paper's Remark 16). */
#ifndef ALGO_SEARCHES_H
#define ALGO_SEARCHES_H

#include "algo/slices.h"

/* One per thread. Between uses every node is UNREACHED. */
struct search {
    uint32_t *label; /* per node: twice its distance, plus 1 once the search back has met it */
    dart *reached;   /* a dart of each node that the search forth has labelled */
    uint32_t reached_count;
    dart *queue; /* of the search back */
    uint64_t operations;
};

#define UNREACHED NONE

/* Where a search forth ended. */
struct arrival {
    dart entry; /* a dart of that node, in the piece */
    uint32_t distance;
    bool pinched; /* if so, the slice has a second piece */
};

enum status search_start(const struct slicing *slicing, struct run *run, struct search *search);

/* Labels the nodes by their distance from that of `from`, until it comes to `goal` or a pinch. */
struct arrival search_forth(const struct slice *slice, struct search *search, dart from, face goal);

/* From there back to the start. An edge uv is on a shortest path when d(x,u) + 1 + d(v,y) is the
 * whole distance, so this search follows just the darts that lower the label, and marks them. */
void search_back(const struct slice *slice, struct search *search, struct arrival arrival,
                 uint8_t *marked);

/* Costs as much as the search forth did. */
void search_clear(const struct slice *slice, struct search *search);

/* Marks, in an array per edge of D, the edges of each Omega_i on a shortest path from x_i to y_i.
 * The slices are searched in parallel. O(m) in all, by the paper's Lemma 15. */
enum status search_slices(const struct slicing *slicing, const struct tight_pairs *tight,
                          uint8_t *marked, struct run *run);

#endif
