/* Seeded directions and capacities for any graph. */
#ifndef GENERATORS_DECORATE_H
#define GENERATORS_DECORATE_H

#include "graph/graph.h"

/* Makes the graph directed, with `percent` of the edges that do not stay level pointing away from
 * the source and towards the sink, as do all edges at the terminals if percent is above 50. An
 * edge's slope is judged by the distances from both terminals. Level edges point either way.
 * O(n + m). */
enum status direct_towards_sink(struct graph *graph, uint32_t percent, uint64_t seed,
                                struct error *error);

/* For tests: the seed also picks the percentage, from 50 (no bias) to 100. */
enum status direct_at_random(struct graph *graph, uint64_t seed, struct error *error);

/* Capacities uniform in least .. most, where 0 <= least <= most. STATUS_LIMIT if their sum could
 * pass INT64_MAX. */
enum status give_capacities(struct graph *graph, amount least, amount most, uint64_t seed,
                            struct error *error);

/* For tests: the seed also picks a style, such as many zeros, many ties, all equal, or a sum close
 * to INT64_MAX. */
enum status give_awkward_capacities(struct graph *graph, uint64_t seed, struct error *error);

#endif
