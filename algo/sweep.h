/* The sweep of Eisenstat and Klein (STOC 2013): it keeps a shortest-path tree of a dual with unit
 * lengths while the lengths change along a path between two cells.
 *
 * A dart's slack is its length, plus the distance to its node, minus the distance to the node that
 * it enters. Tree darts have none. The other edges form the *cotree*, which spans the cells; each
 * of them is stored with its slack in the cell below it. Distances are not stored at all.
 *
 * All the sweeps together walk each edge O(1) times, provided that the tree starts as the one that
 * prefers the earliest dart at every turn `around` a node. Both ways to start build that one. */
#ifndef ALGO_SWEEP_H
#define ALGO_SWEEP_H

#include "graph/run.h"

/* A cotree edge and a tree edge each carry their ends in both the graph and the dual. A pivot
 * trades one for the other, and so waits for two reads from memory and not for four. */
struct cell {
    vertex parent;
    dart up; /* leaves this cell for its parent; NONE at the root and in other components */
    face from;
    face to;
    uint32_t state; /* STAMP times the number of the sweep whose way passes here, plus up's slack */
};

enum {
    STAMP = 4
};

static inline uint32_t slack_of(const struct cell *cell)
{
    return cell->state % STAMP;
}

struct branch {
    face parent;
    dart down; /* from the parent to this node; NONE at the root */
    vertex tail;
    vertex head;
};

struct sweep {
    const struct graph *plane;
    vertex root_cell;
    uint32_t edge_slack; /* what the two darts of an edge have together */
    uint32_t node_count;
    face *node;              /* per dart; NONE in other components */
    struct branch *branches; /* per node */
    struct cell *cells;      /* per vertex */
    uint32_t stamp;          /* of the current sweep */
    face *moved;             /* if not NULL, the nodes that got a new parent are appended here */
    uint32_t moved_count;
    uint64_t operations;
};

/* Roots the tree at the node of `corner`, and the cotree at its cell. In a directed graph a dart
 * has length 1 along its arc and 0 against it. Numbers the nodes into `node`, an array with an
 * entry per dart, nearest first. O(n + m). */
enum status sweep_start(const struct graph *plane, dart corner, face *node, struct run *run,
                        struct sweep *sweep);

/* Takes one unit of slack from every dart on a path from the cell to the root cell. False, with
 * every slack as it was, if a cycle without slack separates the two. */
bool sweep_from(struct sweep *sweep, vertex start);

/* Hangs the node that d enters from d, with no regard to slacks or the cotree. */
static inline void sweep_hang_node(struct sweep *sweep, dart d)
{
    sweep->branches[sweep->node[reverse(d)]] =
        (struct branch){sweep->node[d], d, sweep->plane->tail[d], head_of(sweep->plane, d)};
}

#endif
