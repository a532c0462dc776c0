/* The path pi: a shortest path in the dual from a node round s to a node round t. */
#ifndef ALGO_PI_H
#define ALGO_PI_H

#include "graph/run.h"

/* Its nodes are f_0 .. f_p. */
struct pi {
    uint32_t length; /* p; NONE if s and t are not connected, and then nothing else is set */
    dart *entry;     /* per j, a dart of f_j: the one back to f_(j-1), or one of s when j = 0 */
    dart exit;       /* a dart of t that leaves f_p */
};

/* Only f_0 touches s and only f_p touches t. O(m). */
enum status find_pi(const struct graph *graph, struct run *run, struct pi *pi);

#endif
