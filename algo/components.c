/* Tarjan's search, without recursion. It runs against the saturated darts, because along them the
 * tree reaches everything. */
#include "algo/components.h"

#include "algo/dual.h"

enum {
    UNSEEN = 0
};
#define CLOSED NONE

/* A node on the search's path. */
struct frame {
    dart entry;
    uint32_t low; /* the least rank of an open node that it is known to reach */
};

struct components {
    const struct sweep *sweep;
    const int8_t *flow;
    uint8_t *vital;
    uint32_t
        *rank;  /* per node: UNSEEN, CLOSED once its component is whole, else its place in `open` */
    face *open; /* from 1 */
    struct frame *path;
    uint64_t operations;
};

static inline bool saturated(const struct components *search, dart d)
{
    const int32_t most = d == dart_of(edge_of(d)) ? 1 : 1 - (int32_t)search->sweep->edge_slack;
    return search->flow[edge_of(d)] == most;
}

/* Closes every component that the node of `start` reaches. A dart stays within a component exactly
 * if the node that it enters is still open when the search is back. */
static void search_from(struct components *search, dart start)
{
    const dart *next = search->sweep->plane->next;
    const face *node = search->sweep->node;
    uint32_t *rank = search->rank;
    uint32_t open_count = 1;
    uint32_t depth = 0;
    uint64_t operations = 0;
    struct frame frame = {start, open_count};
    rank[node[start]] = open_count;
    search->open[open_count] = node[start];
    for (dart d = around(next, start);; d = around(next, d)) {
        operations++;
        if (saturated(search, reverse(d))) {
            const face neighbour = node[reverse(d)];
            if (rank[neighbour] == UNSEEN) {
                search->path[depth++] = frame;
                d = reverse(d);
                frame = (struct frame){d, ++open_count};
                rank[neighbour] = open_count;
                search->open[open_count] = neighbour;
                continue;
            }
            if (rank[neighbour] != CLOSED) {
                search->vital[edge_of(d)] = search->flow[edge_of(d)] != 0;
                frame.low = rank[neighbour] < frame.low ? rank[neighbour] : frame.low;
            }
        }
        while (d == frame.entry) {
            const uint32_t low = frame.low;
            const bool closes = low == rank[node[d]];
            for (; closes && open_count >= low; open_count--) {
                rank[search->open[open_count]] = CLOSED;
                operations++;
            }
            if (depth == 0) {
                search->operations += operations;
                return;
            }
            operations++;
            d = reverse(d);
            frame = search->path[--depth];
            if (!closes) {
                search->vital[edge_of(d)] = search->flow[edge_of(d)] != 0;
                frame.low = low < frame.low ? low : frame.low;
            }
        }
    }
}

enum status mark_minimum_cuts(const struct sweep *sweep, const int8_t *flow, uint8_t *vital,
                              struct run *run)
{
    struct components search = {.sweep = sweep, .flow = flow, .operations = sweep->node_count};
    search.vital = vital;
    search.rank = TAKE_ZEROED(&run->workspace, uint32_t, sweep->node_count);
    search.open = TAKE(&run->workspace, face, sweep->node_count + 1);
    search.path = TAKE(&run->workspace, struct frame, sweep->node_count);
    TRY(run_check_memory(run));

    for (vertex v = sweep->plane->source; v != sweep->root_cell; v = sweep->cells[v].parent) {
        const struct cell *cell = &sweep->cells[v];
        if (slack_of(cell) == 0 && search.rank[cell->from] == UNSEEN) {
            search_from(&search, cell->up);
        }
        search.operations++;
    }
    count_operations(run, search.operations);
    return STATUS_OK;
}
