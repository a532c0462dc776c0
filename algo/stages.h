/* The paths and slices that `linear` keeps implicit, written out for pictures and checks. They are
 * no part of the algorithm. */
#ifndef ALGO_STAGES_H
#define ALGO_STAGES_H

#include "algo/linear.h"

/* The dart of e along which p_j runs, or NONE. */
static inline dart dart_on_path(const struct paths *paths, edge e, uint32_t j)
{
    const uint32_t one = paths->side[dart_of(e)];
    const uint32_t other = paths->side[reverse(dart_of(e))];
    if ((one <= j) == (other <= j)) {
        return NONE;
    }
    return one <= j ? dart_of(e) : reverse(dart_of(e));
}

/* Whether e is on q_i, the stretch that is contracted in Omega_i. */
static inline bool on_contracted_path(const struct linear_state *state, edge e, uint32_t i)
{
    return i > 0 && i + 1 < state->tight.count &&
           dart_on_path(&state->paths, e, state->tight.pair[i - 1]) != NONE &&
           dart_on_path(&state->paths, e, state->tight.pair[i + 1]) != NONE;
}

/* Sets an entry per edge of D: 1 for the edges of Omega_i outside q_i, as the searches see them,
 * and 0 for the rest. O(m), and releases its scratch memory. */
enum status slice_edges(const struct linear_state *state, uint32_t i, struct run *run,
                        uint8_t *in_slice);

/* The sum of those edges over all slices. */
enum status slices_size(const struct linear_state *state, struct run *run, uint64_t *size);

#endif
