#include "algo/stages.h"

#include <string.h>

static void flood_piece(const struct slice *slice, dart from, dart *queue, uint8_t *seen,
                        uint8_t *in_slice)
{
    const face *node = slice->of.node;
    uint32_t count = 0;
    memset(seen, 0, slice->of.node_count);
    queue[count++] = from;
    seen[node[from]] = 1;
    for (uint32_t i = 0; i < count; i++) {
        struct wedge wedge = wedge_from(slice, queue[i]);
        do {
            const dart back = reverse(wedge.at);
            in_slice[edge_of(back)] = 1;
            if (!seen[node[back]]) {
                seen[node[back]] = 1;
                queue[count++] = back;
            }
        } while (wedge_turn(slice, &wedge));
    }
}

enum status slice_edges(const struct linear_state *state, uint32_t i, struct run *run,
                        uint8_t *in_slice)
{
    const struct workspace_mark mark = workspace_mark(&run->workspace);
    dart *queue = TAKE(&run->workspace, dart, state->paths.node_count);
    uint8_t *seen = TAKE(&run->workspace, uint8_t, state->paths.node_count);
    const enum status status = run_check_memory(run);
    if (status == STATUS_OK) {
        const struct slice slice = slice_round(&state->slicing, &state->tight, i);
        memset(in_slice, 0, state->cut.plane.edge_count);
        flood_piece(&slice, state->cut.x_corner[state->tight.pair[i]], queue, seen, in_slice);
        flood_piece(&slice, state->cut.y_corner[state->tight.pair[i]], queue, seen, in_slice);
    }
    workspace_release(&run->workspace, mark);
    return status;
}
