#include "algo/cut_open.h"

#include <string.h>

#include "algo/dual.h"

/* Puts `fresh` after d round d's node. */
static void insert_after(dart *next, dart d, dart fresh)
{
    next[fresh] = next[d];
    next[d] = reverse(fresh);
}

/* Splits the node of two darts through the corners that follow them. */
static void split_node(dart *next, dart one, dart other)
{
    const dart kept = next[one];
    next[one] = next[other];
    next[other] = kept;
}

/* Lays `copy` beside d, a dart of pi, with the outer cell between them. Returns the operations. */
static uint32_t double_edge(struct graph *plane, dart d, dart copy, vertex outer_cell)
{
    uint32_t degree = 1;
    dart before = d;
    for (; around(plane->next, before) != d; degree++) {
        before = around(plane->next, before);
    }
    insert_after(plane->next, before, copy);
    insert_after(plane->next, reverse(d), reverse(copy));
    plane->tail[reverse(copy)] = plane->tail[reverse(d)];
    plane->tail[reverse(d)] = outer_cell;
    plane->tail[copy] = outer_cell;
    return degree;
}

enum status cut_open(const struct graph *graph, const struct pi *pi, struct run *run,
                     struct cut_dual *cut)
{
    struct graph plane = graph_empty(graph->vertex_count);
    plane.edge_count = graph->edge_count + pi->length;
    plane.tail = TAKE(&run->workspace, vertex, dart_count(&plane));
    plane.next = TAKE(&run->workspace, dart, dart_count(&plane));
    dart *y_corner = TAKE(&run->workspace, dart, pi->length + 1);
    TRY(run_check_memory(run));
    memcpy(plane.tail, graph->tail, dart_count(graph) * sizeof *plane.tail);
    memcpy(plane.next, graph->next, dart_count(graph) * sizeof *plane.next);
    uint64_t operations = 2 * (uint64_t)dart_count(graph);
    *cut = (struct cut_dual){plane, graph->source, pi->length + 1, pi->entry, y_corner};

    for (dart d = pi->exit; plane.tail[d] == graph->sink; d = plane.next[d]) {
        plane.tail[d] = cut->outer_cell;
        operations++;
    }
    for (uint32_t j = 0; j < pi->length; j++) {
        y_corner[j] = dart_of(graph->edge_count + j);
        operations += double_edge(&plane, pi_dart(cut, j), y_corner[j], cut->outer_cell);
        split_node(plane.next, cut->x_corner[j], y_corner[j]);
    }
    y_corner[pi->length] = pi->exit;
    split_node(plane.next, cut->x_corner[pi->length], pi->exit);
    count_operations(run, operations);
    return STATUS_OK;
}
