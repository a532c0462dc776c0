/* A shortest path p_j from x_j to y_j for every j, non-crossing and single-touch, in O(m) together:
 * the paper's Theorem 14. The shortest of them are *tight*, and their union is U.
 *
 * The paths that use an edge are consecutive, say p_a .. p_(b-1), and all run along the same dart
 * d. So two numbers describe them: side[d] = a and side[reverse(d)] = b. Either way, side[d] says
 * that the cell of d lies after p_(side[d] - 1) and before p_(side[d]). */
#ifndef ALGO_PATHS_H
#define ALGO_PATHS_H

#include "algo/cut_open.h"

struct paths {
    uint32_t node_count;
    face *node;       /* per dart of D */
    uint32_t *side;   /* per dart of D; NONE if its edge is on no path */
    uint32_t *length; /* per j */
};

enum status find_paths(const struct cut_dual *cut, struct run *run, struct paths *paths);

struct tight_pairs {
    uint32_t max_flow; /* their length */
    uint32_t count;    /* k */
    uint32_t *pair;    /* their indexes j, ascending */
    uint32_t *before;  /* per j, up to and with p + 1: how many of them are below j */
};

/* O(p). */
enum status find_tight_pairs(const uint32_t *length, uint32_t pair_count, struct run *run,
                             struct tight_pairs *tight);

static inline bool in_union(const struct paths *paths, const struct tight_pairs *tight, edge e)
{
    const uint32_t one = paths->side[dart_of(e)];
    const uint32_t other = paths->side[reverse(dart_of(e))];
    return one != NONE && tight->before[one] != tight->before[other];
}

#endif
