/* The `hourglass` and `hub` families, on which careless slicing takes quadratic time.
 *
 * They are built in the dual and then dualised. Picture the radial path running from west to east,
 * with a cycle hung on each end, and a binary tree above it and below it whose leaves are its
 * nodes. A path from root to root, round one end, closes a shortest cycle through every leaf. */
#include <stdlib.h>

#include "generators/builders.h"
#include "generators/edit.h"

enum side {
    ABOVE,
    BELOW,
};

struct hourglass {
    struct graph *dual;
    struct error *error;
    uint32_t levels;
    uint32_t leaves;          /* 2^levels; also the distance from a leaf to a root */
    struct corner *open[2];   /* per side: where each subtree so far can be joined to its parent */
    dart inside_end_cycle[2]; /* these two faces become the source and the sink */
};

static dart newest_dart(const struct graph *graph)
{
    return dart_count(graph) - 2;
}

/* Grows a path from a corner, and moves the corner to its far end. */
static enum status extend(struct hourglass *glass, struct corner *end, uint32_t length)
{
    for (uint32_t i = 0; i < length; i++) {
        TRY(add_pendant(glass->dual, *end, glass->error));
        *end = corner_after(glass->dual, reverse(newest_dart(glass->dual)));
    }
    return STATUS_OK;
}

static enum status join(struct hourglass *glass, struct corner from, struct corner to,
                        uint32_t length)
{
    TRY(extend(glass, &from, length - 1));
    return add_chord(glass->dual, from, to, glass->error);
}

/* Hangs a cycle in a corner. `inside` lies on the face that it closes off, and the corner after
 * that dart is on the far side of the cycle. */
static enum status hang_cycle(struct hourglass *glass, struct corner corner, uint32_t length,
                              dart *inside)
{
    const dart first = dart_count(glass->dual);
    TRY(join(glass, corner, (struct corner){corner.at, first}, length));
    *inside = reverse(newest_dart(glass->dual));
    return STATUS_OK;
}

static enum status lay_radial_path(struct hourglass *glass, uint32_t cycle_length)
{
    struct graph *dual = glass->dual;
    const uint32_t last = glass->leaves - 1;
    struct corner end = {add_vertex(dual), NONE};
    TRY(extend(glass, &end, last));
    for (edge e = 0; e < last; e++) {
        glass->open[BELOW][e] = corner_after(dual, dart_of(e));
        glass->open[ABOVE][e + 1] = corner_after(dual, reverse(dart_of(e)));
    }
    dart *inside = glass->inside_end_cycle;
    TRY(hang_cycle(glass, glass->open[BELOW][0], cycle_length, &inside[0]));
    TRY(hang_cycle(glass, glass->open[ABOVE][last], cycle_length, &inside[1]));
    glass->open[ABOVE][0] = corner_after(dual, inside[0]);
    glass->open[BELOW][last] = corner_after(dual, inside[1]);
    return STATUS_OK;
}

/* The edges lengthen towards the root, so that no way through the tree beats the radial path. */
static enum status raise_tree(struct hourglass *glass, enum side side)
{
    struct corner *open = glass->open[side];
    for (uint32_t level = 1; level <= glass->levels; level++) {
        const uint32_t length = level == 1 ? 2 : UINT32_C(1) << (level - 1);
        for (size_t i = 0; i < glass->leaves >> level; i++) {
            struct corner parent = open[2 * i];
            TRY(extend(glass, &parent, length));
            const dart eastward = dart_count(glass->dual);
            TRY(join(glass, parent, open[2 * i + 1], length));
            open[i] = side == ABOVE ? parent : corner_after(glass->dual, eastward);
        }
    }
    return STATUS_OK;
}

static enum status merge_roots_into_hub(struct hourglass *glass, uint32_t bundle_size)
{
    struct graph *dual = glass->dual;
    TRY(join(glass, glass->open[ABOVE][0], glass->open[BELOW][0], 1));
    contract_edge(dual, dual->edge_count - 1);
    struct corner near = glass->open[ABOVE][0];
    struct corner far = near;
    TRY(extend(glass, &far, 1));
    for (uint32_t i = 1; i < bundle_size; i++) {
        near.after = newest_dart(dual);
        TRY(add_chord(dual, near, far, glass->error));
    }
    return STATUS_OK;
}

static enum status assemble(struct hourglass *glass, uint32_t size, bool hub)
{
    struct graph *graph = glass->dual;
    const uint32_t flow = 2 * glass->leaves + (hub ? 0 : size);
    const uint64_t tree_edges = (uint64_t)(glass->levels + 1) * glass->leaves;
    TRY(plane_reserve(graph, glass->leaves + 2 * (flow + tree_edges) + size, glass->error));
    TRY(lay_radial_path(glass, flow));
    TRY(raise_tree(glass, ABOVE));
    TRY(raise_tree(glass, BELOW));
    TRY(hub ? merge_roots_into_hub(glass, size)
            : join(glass, glass->open[ABOVE][0], glass->open[BELOW][0], size));
    TRY(dualise_graph(graph, glass->error));
    graph->source = graph->tail[glass->inside_end_cycle[0]];
    graph->sink = graph->tail[glass->inside_end_cycle[1]];
    return STATUS_OK;
}

static enum status build(uint32_t size, bool hub, struct graph *graph, struct error *error)
{
    uint32_t levels = 1;
    while ((uint64_t)4 * (levels + 1) << (levels + 1) <= size) {
        levels++;
    }
    const uint32_t leaves = UINT32_C(1) << levels;
    struct corner *corners = calloc(2 * (size_t)leaves, sizeof *corners);
    if (corners == NULL) {
        return OUT_OF_MEMORY(error);
    }
    struct hourglass glass = {graph, error, levels, leaves, {corners, corners + leaves}, {0}};
    const enum status status = assemble(&glass, size, hub);
    free(corners);
    return status;
}

enum status build_hourglass(uint32_t size, uint64_t seed, struct graph *graph, struct error *error)
{
    (void)seed;
    return build(size, false, graph, error);
}

enum status build_hub(uint32_t size, uint64_t seed, struct graph *graph, struct error *error)
{
    (void)seed;
    return build(size, true, graph, error);
}
