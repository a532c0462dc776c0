#include "algo/sweep.h"

/* Makes the dart that leaves the cell `blocked`, which has no slack, the tree's dart into its node.
 * The dart that it replaces joins the cotree and opens a way round. Returns the cell where that way
 * leaves the sweep's old one, or NONE if there is no way. */
static inline vertex pivot(struct sweep *sweep, vertex blocked, uint64_t *operations)
{
    struct cell *cells = sweep->cells;
    const uint32_t number = sweep->number;
    const dart entering = cells[blocked].up;
    const face node = sweep->node[reverse(entering)];
    const dart leaving = sweep->parent_dart[node];
    if (leaving == NONE) {
        return NONE;
    }
    const vertex opening = head_of(sweep->plane, leaving);
    vertex fork = opening;
    for (; cells[fork].stamp != number; fork = cells[fork].parent) {
        if (fork == sweep->root_cell) {
            return NONE;
        }
        ++*operations;
    }

    /* Reverse the cotree from the opening to the blocked cell. Past the fork this is the sweep's
     * old way, which gets back the slack that the sweep took. */
    const uint32_t edge_slack = sweep->edge_slack;
    struct cell reversed = {sweep->plane->tail[leaving], reverse(leaving), edge_slack, 0};
    for (vertex at = opening;;) {
        const struct cell old = cells[at];
        cells[at] = reversed;
        ++*operations;
        if (at == blocked) {
            break;
        }
        const uint32_t taken = old.stamp == number;
        reversed = (struct cell){at, reverse(old.up), edge_slack - old.slack - taken, 0};
        at = old.parent;
    }
    sweep->parent_dart[node] = entering;
    if (sweep->moved != NULL) {
        sweep->moved[sweep->moved_count++] = node;
    }
    return fork;
}

static void give_back(struct sweep *sweep, vertex start, vertex blocked)
{
    for (vertex at = start; at != blocked; at = sweep->cells[at].parent) {
        sweep->cells[at].slack++;
        sweep->operations++;
    }
}

bool sweep_from(struct sweep *sweep, vertex start)
{
    struct cell *cells = sweep->cells;
    const vertex root = sweep->root_cell;
    const uint32_t number = ++sweep->number;
    uint64_t operations = 0;
    vertex at = start;
    while (at != root) {
        struct cell *cell = &cells[at];
        cell->stamp = number;
        operations++;
        if (cell->slack > 0) {
            cell->slack--;
            at = cell->parent;
            continue;
        }
        const vertex fork = pivot(sweep, at, &operations);
        if (fork == NONE) {
            give_back(sweep, start, at);
            break;
        }
        at = fork;
    }
    sweep->operations += operations;
    return at == root;
}

void sweep_adopt(struct sweep *sweep, dart d)
{
    const vertex cell = sweep->plane->tail[d];
    sweep->cells[cell].stamp = ++sweep->number;
    pivot(sweep, cell, &sweep->operations);
}
