#include "algo/searches.h"

#include <string.h>

#include "base/parallel.h"
#include "base/tasks.h"

enum {
    FEWEST_NODES_TO_SHARE = 1 << 12, /* fewer do not pay for waking a thread */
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

struct slice_tasks {
    const struct slicing *slicing;
    const struct tight_pairs *tight;
    const struct search *searches; /* per worker */
    uint8_t *marked;
    uint32_t count; /* each task is one run of consecutive slices */
};

static uint64_t search_run(void *context, uint32_t worker, uint32_t task)
{
    const struct slice_tasks *tasks = context;
    const struct tight_pairs *tight = tasks->tight;
    struct search search = tasks->searches[worker];
    const uint32_t end = (uint32_t)((uint64_t)tight->count * (task + 1) / tasks->count);
    for (uint32_t i = (uint32_t)((uint64_t)tight->count * task / tasks->count); i < end; i++) {
        const struct slice slice = slice_round(tasks->slicing, tight, i);
        const dart x = slice.of.cut->x_corner[tight->pair[i]];
        const dart y = slice.of.cut->y_corner[tight->pair[i]];
        if (search_piece(&slice, &search, x, y, tasks->marked)) {
            search_piece(&slice, &search, y, x, tasks->marked);
        }
    }
    return search.operations;
}

enum status search_slices(const struct slicing *slicing, const struct tight_pairs *tight,
                          uint8_t *marked, struct run *run)
{
    const uint32_t threads = slicing->node_count < FEWEST_NODES_TO_SHARE ? 1 : run_threads(run);
    const uint32_t workers = workers_for(tight->count, threads);
    struct search *searches = TAKE(&run->workspace, struct search, workers);
    TRY(run_check_memory(run));
    for (uint32_t worker = 0; worker < workers; worker++) {
        TRY(search_start(slicing, run, &searches[worker]));
    }
    struct slice_tasks tasks = {slicing, tight, searches, NULL, workers};
    tasks.marked = marked;
    count_operations(run, run_tasks(search_run, &tasks, tasks.count, workers) +
                              slicing->node_count + tight->count);
    return STATUS_OK;
}
