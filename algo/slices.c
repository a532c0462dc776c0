#include "algo/slices.h"

enum status slicing_start(const struct cut_dual *cut, const struct paths *paths, struct run *run,
                          struct slicing *slicing)
{
    *slicing = (struct slicing){
        .cut = cut,
        .next = cut->plane.next,
        .node = paths->node,
        .node_count = paths->node_count,
        .side = paths->side,
    };
    slicing->on_wall = TAKE_ZEROED(&run->workspace, uint8_t, paths->node_count);
    slicing->previous = TAKE(&run->workspace, dart, dart_count(&cut->plane));
    count_operations(run, paths->node_count);
    return run_check_memory(run);
}

uint32_t slicing_add_node(struct slicing *slicing, dart d)
{
    uint8_t *on_wall = &slicing->on_wall[slicing->node[d]];
    if (*on_wall) {
        return 0;
    }
    *on_wall = 1;
    uint32_t degree = 0;
    dart at = d;
    do {
        const dart after = around(slicing->next, at);
        slicing->previous[after] = at;
        degree++;
        at = after;
    } while (at != d);
    return degree;
}

void slicing_add_union(struct slicing *slicing, const struct paths *paths,
                       const struct tight_pairs *tight, uint8_t *marked, struct run *run)
{
    const uint32_t edge_count = slicing->cut->plane.edge_count;
    uint64_t operations = edge_count;
    for (edge e = 0; e < edge_count; e++) {
        marked[e] = in_union(paths, tight, e);
        if (marked[e]) {
            operations += slicing_add_node(slicing, dart_of(e));
            operations += slicing_add_node(slicing, reverse(dart_of(e)));
        }
    }
    count_operations(run, operations);
}

struct slice slice_between(const struct slicing *slicing, uint32_t left, uint32_t right)
{
    const struct cut_dual *cut = slicing->cut;
    struct slice slice = {*slicing, 0, cut->pair_count, {NONE, NONE}, {NONE, NONE}};
    if (left != NONE) {
        slice.first_side = left + 1;
        slice.left_ends[0] = cut->x_corner[left];
        slice.left_ends[1] = cut->y_corner[left];
    }
    if (right != NONE) {
        slice.last_side = right;
        slice.right_ends[0] = cut->x_corner[right];
        slice.right_ends[1] = cut->y_corner[right];
    }
    return slice;
}

struct slice slice_round(const struct slicing *slicing, const struct tight_pairs *tight, uint32_t i)
{
    return slice_between(slicing, i > 0 ? tight->pair[i - 1] : NONE,
                         i + 1 < tight->count ? tight->pair[i + 1] : NONE);
}
