/* The `delaunay` and `tube` families: triangulations of random points. */
#include "generators/builders.h"
#include "generators/cloud.h"
#include "generators/edit.h"

enum {
    FEWEST_POINTS = 8,
    NARROWEST_TUBE = 16, /* in cells; no edge reaches half way round it */
};

typedef enum status mesh_function(uint32_t size, uint64_t seed, struct graph *graph,
                                  struct workspace *workspace, struct error *error);

static vertex nearest_vertex(const struct cloud *cloud, struct spot target, vertex except)
{
    vertex nearest = NONE;
    int64_t least = INT64_MAX;
    for (vertex v = 0; v < cloud->count; v++) {
        const struct spot offset = {cloud->spots[v].x - target.x, cloud->spots[v].y - target.y};
        if (v != except && squared_length(offset) < least) {
            least = squared_length(offset);
            nearest = v;
        }
    }
    return nearest;
}

static enum status mesh_square(uint32_t size, uint64_t seed, struct graph *graph,
                               struct workspace *workspace, struct error *error)
{
    const uint32_t count = size < FEWEST_POINTS ? FEWEST_POINTS : size;
    struct cloud cloud = {.columns = rounded_root(count, 1), .rows = rounded_root(count, 1)};
    TRY(cloud_scatter(&cloud, count, seed, workspace, error));
    TRY(cloud_triangulate(&cloud, graph, workspace, error));
    TRY(sort_edges(graph, error));

    const int32_t quarter = (int32_t)cloud.columns * CELL / 4;
    graph->source = nearest_vertex(&cloud, (struct spot){quarter, 2 * quarter}, NONE);
    graph->sink = nearest_vertex(&cloud, (struct spot){3 * quarter, 2 * quarter}, graph->source);
    TRY(add_positions(graph, error));
    for (vertex v = 0; v < cloud.count; v++) {
        graph->position[v] = (struct point){cloud.spots[v].x, cloud.spots[v].y};
    }
    return STATUS_OK;
}

/* Whether the outside follows d, on the rim at height y: d then runs along the rim, eastward on
 * the lower one and westward on the upper. */
static bool borders_outside(const struct cloud *cloud, const struct graph *graph, dart d, int32_t y)
{
    const struct spot step = cloud_offset(cloud, graph->tail[d], head_of(graph, d));
    return cloud->spots[graph->tail[d]].y == y && step.y == 0 && (step.x > 0) == (y == 0);
}

/* Adds a vertex beyond the rim at height y, with an edge to each vertex on it. */
static enum status cap_rim(const struct cloud *cloud, struct graph *graph, int32_t y,
                           uint32_t mesh_darts, struct error *error)
{
    dart along = 0;
    while (along < mesh_darts && !borders_outside(cloud, graph, along, y)) {
        along++;
    }
    struct corner rim = corner_after(graph, along);
    struct corner cap = {add_vertex(graph), NONE};
    for (uint32_t i = 0; i < cloud->columns; i++) {
        const struct corner following = next_corner(graph, rim);
        TRY(add_chord(graph, cap, rim, error));
        cap.after = cap.after == NONE ? dart_count(graph) - 2 : cap.after;
        rim = following;
    }
    return STATUS_OK;
}

static enum status mesh_tube(uint32_t size, uint64_t seed, struct graph *graph,
                             struct workspace *workspace, struct error *error)
{
    struct cloud cloud = {.columns = rounded_root(size, NARROWEST_TUBE), .wrapped = true};
    cloud.rows = size < 3 * cloud.columns ? 2 : size / cloud.columns - 1;
    TRY(cloud_scatter(&cloud, cloud.columns * (cloud.rows - 1), seed, workspace, error));
    TRY(cloud_triangulate(&cloud, graph, workspace, error));
    const uint32_t mesh_darts = dart_count(graph);
    TRY(cap_rim(&cloud, graph, (int32_t)cloud.rows * CELL - 1, mesh_darts, error));
    TRY(cap_rim(&cloud, graph, 0, mesh_darts, error));
    TRY(sort_edges(graph, error));

    graph->source = cloud.count;
    graph->sink = cloud.count + 1;
    TRY(add_positions(graph, error));
    for (vertex v = 0; v < cloud.count; v++) {
        const struct spot spot = cloud.spots[v];
        const struct point direction = ring_direction((double)spot.x / CELL, cloud.columns);
        graph->position[v] =
            ring_point(direction, cloud.rows - (double)spot.y / CELL, cloud.columns);
    }
    graph->position[graph->sink] = sink_outside_rings(cloud.rows + 1, cloud.columns);
    return STATUS_OK;
}

static enum status build(mesh_function *mesh, uint32_t size, uint64_t seed, struct graph *graph,
                         struct error *error)
{
    struct workspace workspace = {0};
    const enum status status = mesh(size, seed, graph, &workspace, error);
    workspace_free(&workspace);
    return status;
}

enum status build_delaunay(uint32_t size, uint64_t seed, struct graph *graph, struct error *error)
{
    return build(mesh_square, size, seed, graph, error);
}

enum status build_tube(uint32_t size, uint64_t seed, struct graph *graph, struct error *error)
{
    return build(mesh_tube, size, seed, graph, error);
}
