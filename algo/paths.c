/* The sweep moves the root of a shortest-path tree from x_0 to x_p, and p_j is the tree's path to
 * y_j when x_j is the root. To walk every p_j would be quadratic. But consecutive paths share one
 * stretch, so the current path is only edited at its ends: each edge joins once and leaves once. */
#include "algo/paths.h"

#include <string.h>

#include "algo/sweep.h"

/* Where a node is on the current path. Positions rise by one towards y and can fall at the x end,
 * by less than the number of nodes in all. */
struct place {
    uint32_t position; /* OFF_PATH if it is not there */
    dart arrival;      /* the path's dart into it; NONE at x */
};

enum {
    OFF_PATH = 0,
    FIRST_POSITION = 1 << 30,
    NODES_PER_LINE = 4, /* of the cache */
};

struct tracker {
    struct sweep sweep;
    uint32_t *side;
    struct place *places; /* per node */
    face x;
    face y;
    uint32_t j; /* the path that is being made */
};

/* `step`, the next dart of pi, is always in the tree. The first tree has all of pi, which is
 * shortest and takes the earliest dart at every node, and no pivot touches what hangs below the new
 * root. */
static void move_root(struct sweep *sweep, dart step)
{
    const face new_root = sweep->node[reverse(step)];
    sweep->moved_count = 0;
    /* The length of `step` falls from 1 to -1, and then the new root is the nearer to every node.
     */
    sweep_from(sweep, sweep->plane->tail[step]);
    sweep_from(sweep, sweep->plane->tail[step]);
    sweep_hang_node(sweep, reverse(step));
    sweep->branches[new_root].down = NONE;
    sweep->moved[sweep->moved_count++] = new_root;
}

/* Takes the path's edges away from `from` back to `to`, or to x if `to` is NONE, and with them the
 * nodes other than `kept`. */
static void drop(struct tracker *tracker, face from, face to, face kept)
{
    for (face at = from; at != to;) {
        const struct place place = tracker->places[at];
        tracker->places[at] = (struct place){at == kept ? place.position : OFF_PATH, NONE};
        tracker->sweep.operations++;
        if (place.arrival == NONE) {
            break;
        }
        tracker->side[reverse(place.arrival)] = tracker->j;
        at = tracker->sweep.node[place.arrival];
    }
}

/* Adds the tree's edges from `from`, which gets `position`, up to `to`. */
static void add(struct tracker *tracker, face from, face to, uint32_t position)
{
    face at = from;
    while (at != to) {
        const dart arrival = tracker->sweep.branches[at].down;
        tracker->places[at] = (struct place){position--, arrival};
        tracker->side[arrival] = tracker->j;
        tracker->sweep.operations++;
        at = tracker->sweep.branches[at].parent;
    }
    tracker->places[at].position = position;
}

/* The path's last node above y in the tree, or else the root x; and how far above y it is. */
static face last_shared(struct tracker *tracker, face x, face y, uint32_t *steps)
{
    face at = y;
    for (*steps = 0; at != x && tracker->places[at].position == OFF_PATH; ++*steps) {
        /* The next path tends to run beside this one, through nodes numbered just before. */
        const face beside = at < NODES_PER_LINE ? at : at - NODES_PER_LINE;
        __builtin_prefetch(&tracker->sweep.branches[beside]);
        __builtin_prefetch(&tracker->places[beside]);
        at = tracker->sweep.branches[at].parent;
    }
    tracker->sweep.operations += *steps;
    return at;
}

/* Where the tree, followed up from `last`, leaves the path: at a node that has just moved, or else
 * at the old x. */
static face first_shared(struct tracker *tracker, face last)
{
    const struct place *places = tracker->places;
    face first = tracker->x;
    for (uint32_t i = 0; i < tracker->sweep.moved_count; i++) {
        const face moved = tracker->sweep.moved[i];
        const uint32_t position = places[moved].position;
        if (position > places[first].position && position <= places[last].position &&
            places[moved].arrival != tracker->sweep.branches[moved].down) {
            first = moved;
        }
    }
    tracker->sweep.operations += tracker->sweep.moved_count;
    return first;
}

/* Turns the current path into the tree's path from its root x to y, and returns the length. */
static uint32_t follow_tree(struct tracker *tracker, face x, face y)
{
    const struct place *places = tracker->places;
    uint32_t steps = 0;
    const face last = last_shared(tracker, x, y, &steps);
    if (places[last].position == OFF_PATH) {
        drop(tracker, tracker->y, NONE, NONE);
        add(tracker, y, x, FIRST_POSITION + steps);
    } else {
        const face first = first_shared(tracker, last);
        drop(tracker, tracker->y, last, NONE);
        drop(tracker, first, NONE, first);
        add(tracker, y, last, places[last].position + steps);
        add(tracker, first, x, places[first].position);
    }
    tracker->places[x].arrival = NONE;
    tracker->x = x;
    tracker->y = y;
    return places[y].position - places[x].position;
}

enum status find_paths(const struct cut_dual *cut, struct run *run, struct paths *paths)
{
    struct workspace *workspace = &run->workspace;
    const uint32_t darts = dart_count(&cut->plane);
    paths->node = TAKE(workspace, face, darts);
    paths->side = TAKE(workspace, uint32_t, darts);
    paths->length = TAKE(workspace, uint32_t, cut->pair_count);
    TRY(run_check_memory(run));

    const struct workspace_mark before_sweep = workspace_mark(workspace);
    struct tracker tracker = {.side = paths->side, .x = NONE, .y = NONE};
    struct sweep *sweep = &tracker.sweep;
    TRY(sweep_start(&cut->plane, cut->x_corner[0], paths->node, run, sweep));
    run_end_step(run, "tree");

    /* In one move a node gets a new parent, or loses it, once at most. */
    paths->node_count = sweep->node_count;
    sweep->moved = TAKE(workspace, face, sweep->node_count);
    tracker.places = TAKE_ZEROED(workspace, struct place, sweep->node_count);
    TRY(run_check_memory(run));
    memset(paths->side, 0xff, darts * sizeof *paths->side);

    for (; tracker.j < cut->pair_count; tracker.j++) {
        const uint32_t j = tracker.j;
        if (j > 0) {
            move_root(sweep, pi_dart(cut, j - 1));
        }
        paths->length[j] =
            follow_tree(&tracker, paths->node[cut->x_corner[j]], paths->node[cut->y_corner[j]]);
    }
    drop(&tracker, tracker.y, NONE, NONE);
    count_operations(run, sweep->operations + sweep->node_count + darts + cut->pair_count);
    workspace_release(workspace, before_sweep);
    return STATUS_OK;
}

enum status find_tight_pairs(const uint32_t *length, uint32_t pair_count, struct run *run,
                             struct tight_pairs *tight)
{
    *tight = (struct tight_pairs){.max_flow = NONE};
    tight->pair = TAKE(&run->workspace, uint32_t, pair_count);
    tight->before = TAKE(&run->workspace, uint32_t, pair_count + 1);
    TRY(run_check_memory(run));
    for (uint32_t j = 0; j < pair_count; j++) {
        tight->max_flow = length[j] < tight->max_flow ? length[j] : tight->max_flow;
    }
    for (uint32_t j = 0; j < pair_count; j++) {
        tight->before[j] = tight->count;
        if (length[j] == tight->max_flow) {
            tight->pair[tight->count++] = j;
        }
    }
    tight->before[pair_count] = tight->count;
    count_operations(run, 2 * (uint64_t)pair_count);
    run->stats.pi_length = pair_count - 1;
    run->stats.tight_pairs = tight->count;
    return STATUS_OK;
}
