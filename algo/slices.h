/* Slices of D: the part between two non-crossing paths, its left and right *walls*. The paper's
 * slice Omega_i has the tight paths before and after the i-th for its walls.
 *
 * A slice is never copied out of D. Round a node of a wall its darts form one *wedge*, and a turn
 * in either direction stops at the wall, so a search pays only for the slice's own darts, however
 * many slices share the node. Each path is thought to go on through the cut at both its ends.
 *
 * Where the two walls meet they stay together for the stretch q_i, which the paper contracts to one
 * edge. That edge is a bridge, so it leaves two *pieces* to search apart: one from x to the first
 * node of q_i and one from y to the last. Such a node is a *pinch*: its wedge ends at both walls.
 */
#ifndef ALGO_SLICES_H
#define ALGO_SLICES_H

#include "algo/dual.h"
#include "algo/paths.h"

/* D, prepared for slicing. */
struct slicing {
    const struct cut_dual *cut;
    const dart *next;
    const face *node;
    uint32_t node_count;
    const uint32_t *side; /* as in struct paths */
    uint8_t *on_wall;     /* per node: whether it is on a path that may serve as a wall */
    dart *previous;       /* per dart of such a node: the inverse of `around` */
};

/* With no node on a wall yet. */
enum status slicing_start(const struct cut_dual *cut, const struct paths *paths, struct run *run,
                          struct slicing *slicing);

/* Notes that the node of d is on a wall. Returns the operations: its degree, the first time. */
uint32_t slicing_add_node(struct slicing *slicing, dart d);

/* Makes walls of the paths of U, and sets the entry in `marked` of each edge of U. O(m). */
void slicing_add_union(struct slicing *slicing, const struct paths *paths,
                       const struct tight_pairs *tight, uint8_t *marked, struct run *run);

enum wall {
    LEFT_WALL = 1,
    RIGHT_WALL = 2,
    BOTH_WALLS = LEFT_WALL | RIGHT_WALL,
};

struct slice {
    struct slicing of;
    uint32_t first_side; /* its cells are those with a side from this */
    uint32_t last_side;  /* up to and with this */
    dart left_ends[2];   /* the corners where the left wall goes on through the cut */
    dart right_ends[2];
};

/* Between the paths p_left and p_right. NONE stands for D's own border. */
struct slice slice_between(const struct slicing *slicing, uint32_t left, uint32_t right);

/* Omega_i, counting from 0. */
struct slice slice_round(const struct slicing *slicing, const struct tight_pairs *tight,
                         uint32_t i);

/* Visits the darts that a node has in a slice, given one of them:
 *
 *     struct wedge wedge = wedge_from(slice, entry);
 *     do { ... wedge.at ... } while (wedge_turn(slice, &wedge));
 */
struct wedge {
    dart entry;
    dart at;
    bool on_wall;
    uint32_t walls; /* those that have stopped it */
};

static inline struct wedge wedge_from(const struct slice *slice, dart entry)
{
    return (struct wedge){entry, entry, slice->of.on_wall[slice->of.node[entry]], 0};
}

/* The wall that keeps the cell of d out of the slice, or 0. */
static inline uint32_t wall_along(const struct slice *slice, dart d)
{
    const uint32_t side = slice->of.side[d];
    if (side < slice->first_side) {
        return LEFT_WALL;
    }
    return side > slice->last_side && side != NONE ? RIGHT_WALL : 0;
}

/* The wall that goes on through the corner after d, or 0. */
static inline uint32_t wall_after(const struct slice *slice, dart d)
{
    if (d == slice->left_ends[0] || d == slice->left_ends[1]) {
        return LEFT_WALL;
    }
    return d == slice->right_ends[0] || d == slice->right_ends[1] ? RIGHT_WALL : 0;
}

/* Turns forwards from the entry until a wall stops it, and then backwards. False after the last. */
static inline bool wedge_turn(const struct slice *slice, struct wedge *wedge)
{
    if (wedge->walls == 0) {
        if (wedge->on_wall) {
            const uint32_t along = wall_along(slice, wedge->at);
            wedge->walls = along != 0 ? along : wall_after(slice, wedge->at);
        }
        if (wedge->walls == 0) {
            wedge->at = around(slice->of.next, wedge->at);
            return wedge->at != wedge->entry;
        }
        wedge->at = wedge->entry;
    }
    const uint32_t along = wall_along(slice, reverse(wedge->at));
    wedge->at = slice->of.previous[wedge->at];
    const uint32_t wall = along != 0 ? along : wall_after(slice, wedge->at);
    wedge->walls |= wall;
    return wall == 0;
}

#endif
