#include "algo/searches.h"

#include <string.h>

#include "base/parallel.h"

enum {
    LOOKAHEAD = 12,             /* queue entries between a prefetch and its use */
    NODES_PER_THREAD = 1 << 12, /* fewer do not pay for waking it */
};

enum status search_start(const struct slicing *slicing, struct run *run, struct search *search)
{
    *search = (struct search){0};
    search->label = TAKE(&run->workspace, uint32_t, slicing->node_count);
    search->reached = TAKE(&run->workspace, dart, slicing->node_count + 1);
    search->queue = TAKE(&run->workspace, dart, slicing->node_count);
    TRY(run_check_memory(run));
    memset(search->label, 0xff, slicing->node_count * sizeof *search->label);
    return STATUS_OK;
}

struct arrival search_forth(const struct slice *slice, struct search *search, dart from, face goal)
{
    const dart *next = slice->of.next;
    const face *node = slice->of.node;
    uint32_t *label = search->label;
    dart *reached = search->reached;
    uint32_t count = 0;
    uint64_t operations = 0;
    reached[count++] = from;
    label[node[from]] = 0;
    /* The piece holds a path to the goal or a pinch, so the queue does not run dry. */
    for (uint32_t i = 0;; i++) {
        if (i + LOOKAHEAD < count) {
            const dart second = around(next, reached[i + LOOKAHEAD]);
            const dart third = around(next, around(next, reached[i + LOOKAHEAD / 2]));
            __builtin_prefetch(&next[second]);
            __builtin_prefetch(&node[second]);
            __builtin_prefetch(&next[third]);
            __builtin_prefetch(&node[third]);
        }
        const face at = node[reached[i]];
        const uint32_t farther = label[at] + 2;
        struct wedge wedge = wedge_from(slice, reached[i]);
        do {
            const dart back = reverse(wedge.at);
            const uint32_t old = label[node[back]];
            label[node[back]] = old < farther ? old : farther;
            reached[count] = back;
            count += old == UNREACHED;
            operations++;
        } while (wedge_turn(slice, &wedge));
        if (at == goal || wedge.walls == BOTH_WALLS) {
            search->reached_count = count;
            search->operations += operations;
            return (struct arrival){reached[i], label[at] / 2, at != goal};
        }
    }
}

void search_back(const struct slice *slice, struct search *search, struct arrival arrival,
                 uint8_t *marked)
{
    const face *node = slice->of.node;
    uint32_t *label = search->label;
    dart *queue = search->queue;
    uint32_t count = 0;
    uint64_t operations = 0;
    queue[count++] = arrival.entry;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t distance = label[node[queue[i]]] / 2;
        struct wedge wedge = wedge_from(slice, queue[i]);
        do {
            const dart back = reverse(wedge.at);
            const uint32_t old = label[node[back]];
            if (old / 2 < distance) {
                OMP(atomic write) /* neighbouring slices overlap */
                marked[edge_of(back)] = 1;
                if (old % 2 == 0) {
                    label[node[back]] = old + 1;
                    queue[count++] = back;
                }
            }
            operations++;
        } while (wedge_turn(slice, &wedge));
    }
    search->operations += operations;
}

void search_clear(const struct slice *slice, struct search *search)
{
    for (uint32_t i = 0; i < search->reached_count; i++) {
        search->label[slice->of.node[search->reached[i]]] = UNREACHED;
    }
    search->operations += search->reached_count;
}

static bool search_piece(const struct slice *slice, struct search *search, dart from, dart to,
                         uint8_t *marked)
{
    const struct arrival arrival = search_forth(slice, search, from, slice->of.node[to]);
    search_back(slice, search, arrival, marked);
    search_clear(slice, search);
    return arrival.pinched;
}

/* Omega_first up to but without Omega_end. */
static void search_range(const struct slicing *slicing, const struct tight_pairs *tight,
                         uint32_t first, uint32_t end, struct search *search, uint8_t *marked)
{
    for (uint32_t i = first; i < end; i++) {
        const struct slice slice = slice_round(slicing, tight, i);
        const dart x = slicing->cut->x_corner[tight->pair[i]];
        const dart y = slicing->cut->y_corner[tight->pair[i]];
        if (search_piece(&slice, search, x, y, marked)) {
            search_piece(&slice, search, y, x, marked);
        }
    }
}

static uint32_t smaller(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

enum status search_slices(const struct slicing *slicing, const struct tight_pairs *tight,
                          uint8_t *marked, struct run *run)
{
    const uint32_t threads = smaller(smaller(run_threads(run), tight->count),
                                     slicing->node_count / NODES_PER_THREAD + 1);
    struct search *searches = TAKE(&run->workspace, struct search, threads);
    TRY(run_check_memory(run));
    for (uint32_t t = 0; t < threads; t++) {
        TRY(search_start(slicing, run, &searches[t]));
    }

    uint64_t operations = (uint64_t)slicing->node_count + tight->count;
    OMP(parallel for num_threads((int)threads) if (threads > 1) reduction(+ : operations))
    for (uint32_t t = 0; t < threads; t++) {
        const uint32_t first = (uint32_t)((uint64_t)tight->count * t / threads);
        const uint32_t end = (uint32_t)((uint64_t)tight->count * (t + 1) / threads);
        struct search search = searches[t]; /* off the cache line that the threads share */
        search_range(slicing, tight, first, end, &search, marked);
        operations += search.operations;
    }
    count_operations(run, operations);
    return STATUS_OK;
}
