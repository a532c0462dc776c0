/* Points with integer coordinates in a rectangle or on a cylinder, and exact geometry on them. */
#ifndef GENERATORS_CLOUD_H
#define GENERATORS_CLOUD_H

#include "base/workspace.h"
#include "graph/graph.h"

enum {
    CELL = 256 /* the side of a cell, which holds one point on average */
};

__extension__ typedef __int128 wide;

struct spot {
    int32_t x;
    int32_t y;
};

/* The points are distinct, and sorted by row of cells, then by x, then by y. */
struct cloud {
    uint32_t columns;
    uint32_t rows;
    bool wrapped; /* x = 0 and x = columns * CELL are the same line */
    uint32_t count;
    struct spot *spots;
    uint32_t *cell_start; /* per cell, row by row, and one more: its first point */
};

/* Fills in a cloud whose first three fields are set with up to `count` uniform random points. A
 * wrapped cloud also gets a point per column on its lower and its upper rim. The arrays stay in the
 * workspace. Expected O(count + cells). */
enum status cloud_scatter(struct cloud *cloud, uint32_t count, uint64_t seed,
                          struct workspace *workspace, struct error *error);

/* Where v lies as seen from `origin`, by the shorter way round. */
static inline struct spot cloud_offset(const struct cloud *cloud, vertex origin, vertex v)
{
    const int32_t width = (int32_t)cloud->columns * CELL;
    int32_t x = cloud->spots[v].x - cloud->spots[origin].x;
    if (cloud->wrapped) {
        x += 2 * x < -width ? width : 2 * x > width ? -width : 0;
    }
    return (struct spot){x, cloud->spots[v].y - cloud->spots[origin].y};
}

/* Positive if b lies anticlockwise of a. */
static inline int64_t cross(struct spot a, struct spot b)
{
    return (int64_t)a.x * b.y - (int64_t)a.y * b.x;
}

static inline int64_t squared_length(struct spot a)
{
    return (int64_t)a.x * a.x + (int64_t)a.y * a.y;
}

/* Takes the corners of a triangle, anticlockwise. */
typedef enum status triangle_function(void *context, const vertex corners[3], struct error *error);

/* Reports once each triangle of a triangulation that is Delaunay up to qhull's rounding. The
 * calls come one at a time, from any thread and in any order. */
enum status cloud_triangles(const struct cloud *cloud, triangle_function *report, void *context,
                            struct error *error);

/* Builds into an empty graph the cloud's Delaunay triangulation, with clockwise rotations and its
 * edges in no fixed order. Where four or more points lie on an empty circle, the diagonals meet at
 * the lowest-numbered one, so the points alone decide the result. */
enum status cloud_triangulate(const struct cloud *cloud, struct graph *graph,
                              struct workspace *workspace, struct error *error);

#endif
