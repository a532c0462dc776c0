/* The dual G* of a plane graph, read in place.
 *
 * Every dart is also a dart of the dual. It leaves a *node*, which is a face of the graph, and
 * `around` turns it about that node. A turn from d passes through the dual face tail[d], which is
 * a vertex of the graph and is called the *cell* of d. */
#ifndef ALGO_DUAL_H
#define ALGO_DUAL_H

#include "graph/run.h"

enum {
    LOOKAHEAD = 32 /* in a search of the dual, the queue entries between a prefetch and its use */
};

/* The dart after d among those that leave the same node. */
static inline dart around(const dart *next, dart d)
{
    return reverse(next[d]);
}

/* The lowest dart that leaves v, or NONE if v is isolated. O(m). */
dart dart_leaving(const struct graph *graph, vertex v, struct run *run);

/* Numbers the nodes: `dual` becomes a graph without rotations whose dart d leaves the node
 * dual->tail[d]. For methods that do not meet the nodes in a search of their own. O(m). */
enum status dual_build(const struct graph *graph, struct run *run, struct graph *dual);

#endif
