/* The sweep's first tree and cotree, and the numbers of the nodes, all from one search.
 *
 * The search queues darts and traces a node when the first of its darts comes off the queue. It
 * meets the nodes at each distance in the order of a tour round the tree that starts in the root
 * cell. The tour enters a cell through the earlier dart of a cotree edge, so that dart is the
 * cell's way up, and which is the earlier can be told on the spot:
 *
 * - between nodes at the same distance, the one that was scanned first;
 * - otherwise the farther node's, since that node hangs from a dart that came before this edge. */
#include <string.h>

#include "algo/dual.h"
#include "algo/sweep.h"

static inline void hang_cell(const struct sweep *sweep, dart up, uint32_t slack)
{
    const vertex *tail = sweep->plane->tail;
    sweep->cells[tail[up]] =
        (struct cell){tail[reverse(up)], up, sweep->node[up], sweep->node[reverse(up)], slack};
}

/* A queued dart is in the cache, beside its reverse; the next two of its node are not. Unless
 * this is inlined first, GCC finds that it has no effect and drops the call. */
__attribute__((always_inline)) static inline void prefetch_nodes(const struct sweep *sweep,
                                                                 const dart *queue)
{
    const dart *next = sweep->plane->next;
    const dart second = around(next, queue[LOOKAHEAD]);
    const dart third = around(next, around(next, queue[LOOKAHEAD / 2]));
    __builtin_prefetch(&next[second]);
    __builtin_prefetch(&sweep->node[second]);
    __builtin_prefetch(&sweep->plane->tail[second]);
    __builtin_prefetch(&next[third]);
    __builtin_prefetch(&sweep->node[third]);
    __builtin_prefetch(&sweep->plane->tail[third]);
}

/* Breadth first. The root is entered by `first`, which unlike other entries is no tree dart. */
static void grow_undirected(struct sweep *sweep, dart first, dart *queue)
{
    const dart *next = sweep->plane->next;
    face *node = sweep->node;
    uint32_t node_count = 0;
    uint32_t queued = 0;
    uint32_t level_end = 1;
    face level_start = 0;
    uint32_t traced = 0;
    queue[queued++] = first;
    for (uint32_t i = 0; i < queued; i++) {
        if (i == level_end) {
            level_end = queued;
            level_start = node_count;
        }
        if (i + LOOKAHEAD < queued) {
            prefetch_nodes(sweep, &queue[i]);
        }
        const dart entry = queue[i];
        if (node[entry] != NONE) {
            continue;
        }
        const face fresh = node_count++;
        node[entry] = fresh;
        sweep_hang_node(sweep, reverse(entry));
        if (fresh == 0) {
            queue[queued++] = reverse(entry);
        }
        for (dart d = around(next, entry); d != entry; d = around(next, d)) {
            const face neighbour = node[reverse(d)];
            node[d] = fresh;
            traced++;
            if (neighbour == NONE) {
                queue[queued++] = reverse(d);
            } else {
                const uint32_t level = neighbour >= level_start;
                hang_cell(sweep, d ^ level, 2 - level);
            }
        }
    }
    sweep->node_count = node_count;
    sweep->operations += (uint64_t)queued + traced;
}

struct directed_search {
    struct sweep *sweep;
    dart *queue;
    uint32_t queued;
    uint8_t *scanned; /* per edge: whether its dart of length 1 has been passed */
    face level_start;
};

static inline face trace_node(struct sweep *sweep, dart entry)
{
    const face fresh = sweep->node_count++;
    dart d = entry;
    do {
        sweep->node[d] = fresh;
        sweep->operations += 2; /* traced here, and scanned by the caller */
        d = around(sweep->plane->next, d);
    } while (d != entry);
    sweep_hang_node(sweep, reverse(entry));
    return fresh;
}

/* Passes d on the tour. True if d has length 0 and leads to a node not met before. */
static inline bool pass_dart(struct directed_search *search, dart d)
{
    const face neighbour = search->sweep->node[reverse(d)];
    if (d == dart_of(edge_of(d))) {
        search->scanned[edge_of(d)] = 1;
        search->queue[search->queued] = reverse(d);
        search->queued += neighbour == NONE;
        return false;
    }
    if (neighbour != NONE) {
        const uint32_t scanned = search->scanned[edge_of(d)];
        const uint32_t level = neighbour >= search->level_start;
        hang_cell(search->sweep, d ^ (scanned & level), scanned);
    }
    return neighbour == NONE;
}

/* Tours, depth first, what darts of length 0 reach from the node of `entry`. The tree's own darts
 * lead back, so there is no stack. */
static void tour_level(struct directed_search *search, dart entry)
{
    struct sweep *sweep = search->sweep;
    const dart *next = sweep->plane->next;
    face at = trace_node(sweep, entry);
    dart d = at == 0 ? entry : around(next, entry);
    if (at != 0 && d == entry) {
        return;
    }
    do {
        if (at != sweep->node[entry] && d == reverse(sweep->branches[at].down)) {
            d = reverse(d);
            at = sweep->node[d];
        } else if (pass_dart(search, d)) {
            d = reverse(d);
            at = trace_node(sweep, d);
        }
        d = around(next, d);
    } while (d != entry);
}

/* Distance by distance; each tour queues the darts of length 1 that lead on. */
static void grow_directed(struct directed_search *search, dart first)
{
    struct sweep *sweep = search->sweep;
    uint32_t level_end = 1;
    search->queue[search->queued++] = first;
    for (uint32_t i = 0; i < search->queued; i++) {
        if (i == level_end) {
            level_end = search->queued;
            search->level_start = sweep->node_count;
        }
        if (i + LOOKAHEAD < search->queued) {
            prefetch_nodes(sweep, &search->queue[i]);
        }
        if (sweep->node[search->queue[i]] == NONE) {
            tour_level(search, search->queue[i]);
        }
    }
    sweep->operations += search->queued;
}

enum status sweep_start(const struct graph *plane, dart corner, face *node, struct run *run,
                        struct sweep *sweep)
{
    struct workspace *workspace = &run->workspace;
    *sweep = (struct sweep){.plane = plane, .root_cell = plane->tail[corner], .node = node};
    sweep->edge_slack = plane->directed ? 1 : 2;
    sweep->cells = TAKE(workspace, struct cell, plane->vertex_count);
    sweep->branches = TAKE(workspace, struct branch, (size_t)plane->edge_count + 1);
    const struct workspace_mark after_tree = workspace_mark(workspace);
    dart *queue = TAKE(workspace, dart, (size_t)plane->edge_count + 2);
    const uint32_t arcs = plane->directed ? plane->edge_count : 0;
    uint8_t *scanned = TAKE_ZEROED(workspace, uint8_t, arcs);
    TRY(run_check_memory(run));
    memset(node, 0xff, dart_count(plane) * sizeof *node);
    memset(sweep->cells, 0xff, plane->vertex_count * sizeof *sweep->cells);

    const dart first = around(plane->next, corner);
    if (plane->directed) {
        grow_directed(&(struct directed_search){sweep, queue, 0, scanned, 0}, first);
    } else {
        grow_undirected(sweep, first, queue);
    }
    sweep->branches[0].down = NONE;
    workspace_release(workspace, after_tree);
    workspace_trim(workspace, sweep->branches, sweep->node_count * sizeof *sweep->branches);
    count_operations(run, sweep->operations + dart_count(plane) + plane->vertex_count + arcs);
    sweep->operations = 0;
    return STATUS_OK;
}
