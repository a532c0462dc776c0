/* The doubled dual D: the dual cut open along pi, so that f_j becomes the two nodes x_j and y_j.
 *
 * The cut joins s, t and the gap between the two copies of pi into one *outer cell*. A minimum cut
 * that crosses pi once is a shortest path from some x_j to y_j (the paper's Corollary 8). */
#ifndef ALGO_CUT_OPEN_H
#define ALGO_CUT_OPEN_H

#include "algo/pi.h"

struct cut_dual {
    /* The plane graph whose dual is D. Edge e < m is the graph's own, on the x side if it lies on
     * pi; edge m + j is the y side's copy of pi's j-th edge. */
    struct graph plane;
    vertex outer_cell;
    uint32_t pair_count; /* p + 1 */

    /* Per j, the dart of x_j, and of y_j, from which a turn passes through the cut. */
    const dart *x_corner;
    const dart *y_corner;
};

/* The dart of pi from x_j to x_(j+1). */
static inline dart pi_dart(const struct cut_dual *cut, uint32_t j)
{
    return reverse(cut->x_corner[j + 1]);
}

/* For a pi that exists. O(m). */
enum status cut_open(const struct graph *graph, const struct pi *pi, struct run *run,
                     struct cut_dual *cut);

#endif
