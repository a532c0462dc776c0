/* Building and walking the cycle of darts round one vertex. */
#ifndef GRAPH_ROTATION_H
#define GRAPH_ROTATION_H

#include "graph/graph.h"

/* Puts d right after `anchor`, or in a cycle of its own if the anchor is NONE. Returns d, so that
 * `last = rotation_insert(next, last, d)` appends. */
static inline dart rotation_insert(dart *next, dart anchor, dart d)
{
    if (anchor == NONE) {
        next[d] = d;
    } else {
        next[d] = next[anchor];
        next[anchor] = d;
    }
    return d;
}

/* O(degree). */
static inline dart rotation_previous(const dart *next, dart d)
{
    dart previous = d;
    while (next[previous] != d) {
        previous = next[previous];
    }
    return previous;
}

#endif
