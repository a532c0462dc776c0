#include "algo/stages.h"

#include <string.h>

struct flood {
    dart *queue;
    uint32_t *seen; /* per node: the last piece that reached it */
    uint32_t piece;
    uint8_t *in_slice; /* per edge */
    uint64_t darts;
};

/* True if the piece ends at a pinch. */
static bool flood_piece(const struct slice *slice, dart from, struct flood *flood)
{
    const face *node = slice->of.node;
    bool pinched = false;
    uint32_t count = 0;
    flood->queue[count++] = from;
    flood->seen[node[from]] = ++flood->piece;
    for (uint32_t i = 0; i < count; i++) {
        struct wedge wedge = wedge_from(slice, flood->queue[i]);
        do {
            const dart back = reverse(wedge.at);
            flood->in_slice[edge_of(back)] = 1;
            flood->darts++;
            if (flood->seen[node[back]] != flood->piece) {
                flood->seen[node[back]] = flood->piece;
                flood->queue[count++] = back;
            }
        } while (wedge_turn(slice, &wedge));
        pinched = pinched || wedge.walls == BOTH_WALLS;
    }
    return pinched;
}

/* Omega_first up to but without Omega_end. */
static enum status flood_slices(const struct linear_state *state, uint32_t first, uint32_t end,
                                struct run *run, struct flood *flood)
{
    flood->queue = TAKE(&run->workspace, dart, state->paths.node_count);
    flood->seen = TAKE_ZEROED(&run->workspace, uint32_t, state->paths.node_count);
    TRY(run_check_memory(run));
    for (uint32_t i = first; i < end; i++) {
        const struct slice slice = slice_round(&state->slicing, &state->tight, i);
        if (flood_piece(&slice, state->cut.x_corner[state->tight.pair[i]], flood)) {
            flood_piece(&slice, state->cut.y_corner[state->tight.pair[i]], flood);
        }
    }
    return STATUS_OK;
}

enum status slice_edges(const struct linear_state *state, uint32_t i, struct run *run,
                        uint8_t *in_slice)
{
    const struct workspace_mark mark = workspace_mark(&run->workspace);
    struct flood flood = {.in_slice = memset(in_slice, 0, state->cut.plane.edge_count)};
    const enum status status = flood_slices(state, i, i + 1, run, &flood);
    workspace_release(&run->workspace, mark);
    return status;
}

enum status slices_size(const struct linear_state *state, struct run *run, uint64_t *size)
{
    const struct workspace_mark mark = workspace_mark(&run->workspace);
    struct flood flood = {.in_slice = TAKE(&run->workspace, uint8_t, state->cut.plane.edge_count)};
    const enum status status = flood_slices(state, 0, state->tight.count, run, &flood);
    workspace_release(&run->workspace, mark);
    *size = flood.darts / 2;
    return status;
}
