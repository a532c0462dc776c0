/* The edges of all minimum cuts, from a maximum flow.
 *
 * An edge is in a minimum cut when it carries flow between two strong components of the residual
 * graph. In the plane that is when its saturated dart lies on a dual cycle of saturated darts, that
 * is, within a strong component of those. Such a cycle crosses every path from s to t, so a search
 * that starts beside one path meets them all, and often little else. */
#ifndef ALGO_COMPONENTS_H
#define ALGO_COMPONENTS_H

#include "algo/sweep.h"

/* The sweep is rooted at t and has been stopped; `flow` is as in struct answer. O(n + m). */
enum status mark_minimum_cuts(const struct sweep *sweep, const int8_t *flow, uint8_t *vital,
                              struct run *run);

#endif
