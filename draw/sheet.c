/* Tutte's method ("How to draw a graph", 1963): pin the border to a convex shape, and let every
 * other point settle at a mean of its neighbours.
 *
 * It needs a graph without small cuts, and D may have loops, parallel edges and cut nodes. So it is
 * applied to a finer mesh, with a point for each node and cell, two on each edge, and one in each
 * corner between two darts. The corners of a cell form a ring round it. */
#include "draw/sheet.h"

#include "graph/adjacency.h"

enum {
    PIN_WEIGHT = 400, /* draws D's own border out to the pinned ring round it */
    MOST_ROUNDS = 20000,
    SPRINGS_PER_DART = 7,
};

/* The mesh's points are numbered by kind; each of these is the first of its kind. */
struct mesh {
    const struct linear_state *state;
    struct graph springs;
    vertex cells;
    vertex pulls;
    vertex corners;
    vertex flanks; /* per dart of the outer cell: beside the middle of its edge */
    struct point *place;
    uint8_t *pinned;
};

static void tie(struct mesh *mesh, vertex a, vertex b)
{
    const dart d = dart_of(mesh->springs.edge_count++);
    mesh->springs.tail[d] = a;
    mesh->springs.tail[reverse(d)] = b;
}

static void tie_dart(struct mesh *mesh, dart d)
{
    const struct cut_dual *cut = &mesh->state->cut;
    const face node = mesh->state->paths.node[d];
    tie(mesh, node, mesh->pulls + d);
    tie(mesh, mesh->pulls + d, mesh->pulls + reverse(d));
    tie(mesh, mesh->corners + d, node);
    tie(mesh, mesh->corners + d, mesh->pulls + d);
    tie(mesh, mesh->corners + d, mesh->pulls + around(cut->plane.next, d));
    if (cut->plane.tail[d] == cut->outer_cell) {
        tie(mesh, mesh->flanks + d, mesh->pulls + d);
        tie(mesh, mesh->flanks + d, mesh->pulls + reverse(d));
    } else {
        tie(mesh, mesh->corners + d, mesh->corners + cut->plane.next[d]);
        tie(mesh, mesh->corners + d, mesh->cells + cut->plane.tail[d]);
    }
}

static void pin(struct mesh *mesh, vertex point, struct point place)
{
    mesh->place[point] = place;
    mesh->pinned[point] = 1;
}

/* Spreads the outer cell's darts after `first`, up to and with `last`, along a side. */
static void pin_side(struct mesh *mesh, dart first, dart last, struct point from, struct point to)
{
    const dart *next = mesh->state->cut.plane.next;
    uint32_t count = 0;
    for (dart d = first; d != last; d = next[d]) {
        count++;
    }
    dart d = first;
    for (uint32_t i = 1; i <= count; i++) {
        d = next[d];
        pin(mesh, mesh->flanks + d, point_between(from, to, (i - 0.5) / count));
        pin(mesh, mesh->corners + d, point_between(from, to, (double)i / count));
    }
}

/* The outer cell runs from x_0 to x_p, round the sink, from y_p to y_0, and round the source. */
static void pin_border(struct mesh *mesh)
{
    const struct cut_dual *cut = &mesh->state->cut;
    const uint32_t p = cut->pair_count - 1;
    const dart ends[] = {cut->x_corner[0], cut->x_corner[p], cut->y_corner[p], cut->y_corner[0]};
    const struct point square[] = {{0, 0}, {0, 1}, {1, 1}, {1, 0}};
    for (size_t i = 0; i < 4; i++) {
        pin_side(mesh, ends[i], ends[(i + 1) % 4], square[i], square[(i + 1) % 4]);
    }
    if (p == 0) {
        pin(mesh, mesh->corners + ends[0], (struct point){0, 0.5});
        pin(mesh, mesh->corners + ends[2], (struct point){1, 0.5});
    }
}

/* One round of successive over-relaxation. Returns the largest move. */
static double relax(struct mesh *mesh, const struct adjacency *adjacency)
{
    double largest = 0;
    for (vertex v = 0; v < adjacency->vertex_count; v++) {
        struct point sum = {0, 0};
        double total = 0;
        for (uint32_t slot = adjacency->start[v]; slot < adjacency->start[v + 1]; slot++) {
            const double weight = mesh->pinned[adjacency->head[slot]] ? PIN_WEIGHT : 1;
            sum = point_moved(sum, mesh->place[adjacency->head[slot]], weight);
            total += weight;
        }
        if (!mesh->pinned[v] && total > 0) {
            const struct point mean = {sum.x / total, sum.y / total};
            largest =
                fmax(largest, fabs(mean.x - mesh->place[v].x) + fabs(mean.y - mesh->place[v].y));
            mesh->place[v] = point_between(mesh->place[v], mean, 1.9);
        }
    }
    return largest;
}

static enum status find_component(const struct cut_dual *cut, uint8_t *drawn,
                                  struct workspace *workspace, struct error *error)
{
    const struct graph *plane = &cut->plane;
    struct adjacency adjacency;
    TRY(adjacency_build(plane, workspace, &adjacency, error));
    vertex *queue = TAKE(workspace, vertex, plane->vertex_count);
    uint32_t *distance = TAKE(workspace, uint32_t, plane->vertex_count);
    TRY(workspace_check(workspace, error));
    queue[0] = cut->outer_cell;
    breadth_first_search(&adjacency, queue, 1, distance);
    for (edge e = 0; e < plane->edge_count; e++) {
        drawn[e] = distance[plane->tail[dart_of(e)]] != NONE;
    }
    return STATUS_OK;
}

enum status sheet_lay_out(const struct linear_state *state, struct sheet *sheet,
                          struct workspace *workspace, struct error *error)
{
    const struct graph *plane = &state->cut.plane;
    struct mesh mesh = {.state = state, .cells = state->paths.node_count};
    mesh.pulls = mesh.cells + plane->vertex_count;
    mesh.corners = mesh.pulls + dart_count(plane);
    mesh.flanks = mesh.corners + dart_count(plane);
    mesh.springs = graph_empty(mesh.flanks + dart_count(plane));
    mesh.springs.tail = TAKE(workspace, vertex, (size_t)dart_count(plane) * 2 * SPRINGS_PER_DART);
    mesh.place = TAKE_ZEROED(workspace, struct point, mesh.springs.vertex_count);
    mesh.pinned = TAKE_ZEROED(workspace, uint8_t, mesh.springs.vertex_count);
    uint8_t *drawn = TAKE(workspace, uint8_t, plane->edge_count);
    TRY(workspace_check(workspace, error));
    TRY(find_component(&state->cut, drawn, workspace, error));

    for (dart d = 0; d < dart_count(plane); d++) {
        if (drawn[edge_of(d)]) {
            tie_dart(&mesh, d);
        }
    }
    pin_border(&mesh);
    struct adjacency adjacency;
    TRY(adjacency_build(&mesh.springs, workspace, &adjacency, error));
    double move = 1;
    for (uint32_t round = 0; round < MOST_ROUNDS && move > 1e-7; round++) {
        move = relax(&mesh, &adjacency);
    }
    *sheet =
        (struct sheet){state, drawn, mesh.place, mesh.place + mesh.cells, mesh.place + mesh.pulls};
    return STATUS_OK;
}
