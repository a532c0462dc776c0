/* Sews qhull's triangles into a plane graph, then flips edges by an exact test (Lawson's method)
 * until it is the one Delaunay triangulation that cloud.h promises. Few edges need it: only those
 * where qhull broke a tie otherwise or was misled by rounding. */
#include <string.h>

#include "generators/cloud.h"
#include "generators/edit.h"
#include "graph/rotation.h"

/* Each edge is listed from its lower end, and is on that end's list. */
struct seams {
    struct graph *graph;
    edge *latest;  /* per vertex: the head of its list */
    edge *earlier; /* per edge: the rest of the list */
    uint64_t triangles;
};

static enum status refuse_triangles(struct error *error)
{
    return FAIL(error, STATUS_LIMIT, "qhull's triangles do not fit together; try another seed");
}

/* The dart from u to v, which is made if it is new. NONE if there is no room for it. */
static dart find_dart(struct seams *seams, vertex u, vertex v)
{
    struct graph *graph = seams->graph;
    const vertex lower = u < v ? u : v;
    const vertex higher = u < v ? v : u;
    edge e = seams->latest[lower];
    while (e != NONE && head_of(graph, dart_of(e)) != higher) {
        e = seams->earlier[e];
    }
    if (e == NONE) {
        if (graph->edge_count == graph->edge_room) {
            return NONE;
        }
        e = graph->edge_count++;
        graph->tail[dart_of(e)] = lower;
        graph->tail[reverse(dart_of(e))] = higher;
        seams->earlier[e] = seams->latest[lower];
        seams->latest[lower] = e;
    }
    return dart_of(e) + (u > v);
}

static enum status sew_triangle(void *context, const vertex corners[3], struct error *error)
{
    struct seams *seams = context;
    dart sides[3];
    for (size_t i = 0; i < 3; i++) {
        sides[i] = find_dart(seams, corners[i], corners[(i + 1) % 3]);
        if (sides[i] == NONE || seams->graph->next[reverse(sides[i])] != NONE) {
            return refuse_triangles(error);
        }
    }
    for (size_t i = 0; i < 3; i++) {
        seams->graph->next[reverse(sides[i])] = sides[(i + 1) % 3];
    }
    seams->triangles++;
    return STATUS_OK;
}

/* Closes the rotations of the vertices on the boundary. `first` has an entry per vertex. */
static void close_boundary(struct graph *graph, dart *first)
{
    for (dart d = 0; d < dart_count(graph); d++) {
        if (graph->next[d] == NONE) {
            first[head_of(graph, d)] = reverse(d);
        }
    }
    for (dart d = 0; d < dart_count(graph); d++) {
        if (graph->next[d] == NONE) {
            graph->next[d] = first[graph->tail[d]];
        }
    }
}

static vertex least(vertex a, vertex b)
{
    return a < b ? a : b;
}

/* Whether d lies between two triangles and the other diagonal is the better one. */
static bool needs_flip(const struct cloud *cloud, const struct graph *graph, dart d)
{
    const vertex u = graph->tail[d];
    const vertex v = head_of(graph, d);
    const vertex left = head_of(graph, next_in_face(graph, d));
    const vertex right = head_of(graph, graph->next[d]);
    const struct spot a = cloud_offset(cloud, u, right);
    const struct spot b = cloud_offset(cloud, u, v);
    const struct spot c = cloud_offset(cloud, u, left);
    if (cross(a, b) <= 0 || cross(b, c) <= 0) {
        return false; /* an outside face, which nowhere turns left */
    }
    const wide excess = (wide)squared_length(b) * cross(a, c) -
                        (wide)squared_length(a) * cross(b, c) -
                        (wide)squared_length(c) * cross(a, b);
    return excess > 0 || (excess == 0 && least(left, right) < least(u, v));
}

static void flip_diagonal(struct graph *graph, dart d)
{
    dart *next = graph->next;
    const dart anchors[2] = {reverse(next[d]), reverse(next[reverse(d)])};
    for (dart side = 0; side < 2; side++) {
        const dart moved = d ^ side;
        next[rotation_previous(next, moved)] = next[moved];
        graph->tail[moved] = graph->tail[anchors[side]];
        rotation_insert(next, anchors[side], moved);
    }
}

static void flip_until_delaunay(const struct cloud *cloud, struct graph *graph)
{
    for (bool flipped = true; flipped;) {
        flipped = false;
        for (dart d = 0; d < dart_count(graph); d += 2) {
            if (needs_flip(cloud, graph, d)) {
                flip_diagonal(graph, d);
                flipped = true;
            }
        }
    }
}

enum status cloud_triangulate(const struct cloud *cloud, struct graph *graph,
                              struct workspace *workspace, struct error *error)
{
    graph->vertex_count = cloud->count;
    TRY(plane_reserve(graph, 3 * (uint64_t)cloud->count, error));
    struct seams seams = {.graph = graph};
    seams.latest = TAKE(workspace, edge, cloud->count);
    seams.earlier = TAKE(workspace, edge, graph->edge_room);
    TRY(workspace_check(workspace, error));
    memset(seams.latest, 0xff, cloud->count * sizeof(edge));
    memset(graph->next, 0xff, 2 * (size_t)graph->edge_room * sizeof(dart));
    TRY(cloud_triangles(cloud, sew_triangle, &seams, error));

    /* Euler's formula for a disc, or for a band. */
    if (cloud->count + seams.triangles != (uint64_t)graph->edge_count + !cloud->wrapped) {
        return refuse_triangles(error);
    }
    close_boundary(graph, seams.latest);
    flip_until_delaunay(cloud, graph);
    return STATUS_OK;
}
