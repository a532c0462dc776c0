/* Edges are grouped by their lower end; sorting each group brings twins together. */
#include "graph/formats/census.h"

#include <stdlib.h>

/* Longer groups go to qsort. */
#define SHORT_GROUP 16

struct entry {
    vertex high; /* the edge's higher end */
    dart upward; /* its dart from the lower end: even if the edge runs that way */
};

static int compare_entries(const void *left, const void *right, void *context)
{
    const struct entry *a = left;
    const struct entry *b = right;
    if (a->high != b->high) {
        return a->high < b->high ? -1 : 1;
    }
    const amount of_a = capacity_of(context, edge_of(a->upward));
    const amount of_b = capacity_of(context, edge_of(b->upward));
    if (of_a != of_b) {
        return of_a < of_b ? -1 : 1;
    }
    return (a->upward > b->upward) - (a->upward < b->upward);
}

static void sort_group(struct graph *graph, struct entry *group, uint32_t length)
{
    if (length > SHORT_GROUP) {
        qsort_r(group, length, sizeof *group, compare_entries, graph);
        return;
    }
    for (uint32_t i = 1; i < length; i++) {
        const struct entry moved = group[i];
        uint32_t j = i;
        for (; j > 0 && compare_entries(&moved, &group[j - 1], graph) < 0; j--) {
            group[j] = group[j - 1];
        }
        group[j] = moved;
    }
}

/* Of a set of twins: whether any runs each way, and whether any that does is left over. */
struct ways {
    bool any[2];
    bool left[2];
};

static struct ways mark_twins(const struct entry *twins, uint32_t length, bool loops,
                              edge *first_twin, struct census *census)
{
    uint32_t waiting[2] = {0, 0};
    bool any[2] = {false, false};
    for (uint32_t i = 0; i < length; i++) {
        const uint32_t way = twins[i].upward & 1;
        const bool paired = waiting[1 - way] > 0;
        census->marks[edge_of(twins[i].upward)] =
            (uint8_t)((i > 0 ? MARK_REPEAT : 0) | (any[way] ? MARK_SAME_WAY : 0) |
                      (paired ? MARK_PAIRED : 0));
        census->repeats += i > 0;
        census->same_way += any[way];
        census->pairs += paired;
        waiting[1 - way] -= paired;
        waiting[way] += !paired;
        any[way] = true;
        if (first_twin != NULL) {
            first_twin[edge_of(twins[i].upward)] = edge_of(twins[0].upward);
        }
    }
    census->leftovers += loops ? 0 : waiting[0] + waiting[1];
    return (struct ways){{any[0], any[1]}, {waiting[0] > 0, waiting[1] > 0}};
}

/* `earlier` sums up the edges with the same ends as e and a smaller capacity. */
static void compare_ways(struct ways *earlier, struct ways ways, edge e, struct census *census)
{
    const struct ways before = *earlier;
    for (uint32_t way = 0; way < 2; way++) {
        census->unequal = before.any[way] ? e : census->unequal;
        census->unequal_same_way = ways.any[way] && before.any[way] ? e : census->unequal_same_way;
        census->unequal_leftover =
            ways.left[way] && before.left[1 - way] ? e : census->unequal_leftover;
        earlier->any[way] |= ways.any[way];
        earlier->left[way] |= ways.left[way];
    }
}

static void mark_group(const struct graph *graph, vertex low, const struct entry *group,
                       uint32_t length, edge *first_twin, struct census *census)
{
    struct ways earlier = {0};
    for (uint32_t i = 0, j = 0; i < length; i = j) {
        const edge e = edge_of(group[i].upward);
        while (j < length && group[j].high == group[i].high &&
               capacity_of(graph, edge_of(group[j].upward)) == capacity_of(graph, e)) {
            j++;
        }
        if (i > 0 && group[i].high != group[i - 1].high) {
            earlier = (struct ways){0};
        }
        compare_ways(&earlier,
                     mark_twins(group + i, j - i, group[i].high == low, first_twin, census), e,
                     census);
    }
}

static dart upward_dart(const struct graph *graph, edge e)
{
    return dart_of(e) + (graph->tail[dart_of(e)] > head_of(graph, dart_of(e)));
}

/* Many files list each edge upwards and in order, which shows at once that none repeats. */
static bool is_strictly_sorted(const struct graph *graph)
{
    uint64_t previous = 0;
    for (dart d = 0; d < dart_count(graph); d += 2) {
        const uint64_t key = (uint64_t)graph->tail[d] << 32 | head_of(graph, d);
        if (key <= previous || graph->tail[d] >= head_of(graph, d)) {
            return false;
        }
        previous = key;
    }
    return true;
}

static void mark_all(const struct graph *graph, uint32_t *end, struct entry *entries,
                     edge *first_twin, struct census *census)
{
    for (edge e = 0; e < graph->edge_count; e++) {
        end[graph->tail[upward_dart(graph, e)] + 1]++;
    }
    for (vertex v = 0; v < graph->vertex_count; v++) {
        end[v + 1] += end[v];
    }
    for (edge e = 0; e < graph->edge_count; e++) {
        const dart upward = upward_dart(graph, e);
        entries[end[graph->tail[upward]]++] = (struct entry){head_of(graph, upward), upward};
    }
    struct graph view = *graph; /* qsort_r takes no const context */
    uint32_t start = 0;
    for (vertex low = 0; low < graph->vertex_count; low++) {
        sort_group(&view, entries + start, end[low] - start);
        mark_group(graph, low, entries + start, end[low] - start, first_twin, census);
        start = end[low];
    }
}

enum status census_take(const struct graph *graph, struct workspace *workspace, edge *first_twin,
                        struct census *census, struct error *error)
{
    *census = (struct census){.unequal = NONE, .unequal_same_way = NONE, .unequal_leftover = NONE};
    if (first_twin == NULL && is_strictly_sorted(graph)) {
        census->leftovers = graph->edge_count;
        return STATUS_OK;
    }
    census->marks = TAKE(workspace, uint8_t, graph->edge_count);
    const struct workspace_mark mark = workspace_mark(workspace);
    uint32_t *end = TAKE_ZEROED(workspace, uint32_t, (size_t)graph->vertex_count + 1);
    struct entry *entries = TAKE(workspace, struct entry, graph->edge_count);
    TRY(workspace_check(workspace, error));
    mark_all(graph, end, entries, first_twin, census);
    workspace_release(workspace, mark);
    return STATUS_OK;
}

void census_remove(struct graph *graph, const struct census *census, enum repeat_mark mark)
{
    if (census->repeats == 0) {
        return;
    }
    edge kept = 0;
    for (edge e = 0; e < graph->edge_count; e++) {
        if ((census->marks[e] & mark) == 0) {
            graph->tail[dart_of(kept)] = graph->tail[dart_of(e)];
            graph->tail[reverse(dart_of(kept))] = head_of(graph, dart_of(e));
            if (graph->capacity != NULL) {
                graph->capacity[kept] = graph->capacity[e];
            }
            kept++;
        }
    }
    if (kept < graph->edge_count) {
        graph->edge_count = kept;
        free(graph->next);
        graph->next = NULL;
    }
}
