/* Cheap evidence that augmenting will beat `flow` although the embedding is at hand. */
#ifndef SOLVE_AUTO_PROBE_H
#define SOLVE_AUTO_PROBE_H

#include "graph/run.h"

/* Whether the sink has few edges, so that the flow is small, and a search from it meets the source
 * within a small part of a large plane graph. O(n + m), for a fraction of the cost of a whole
 * search. Releases its scratch memory. */
enum status probe_terminals(const struct graph *plane, struct run *run, bool *close);

#endif
