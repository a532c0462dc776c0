#include "draw/scene.h"

#include <string.h>

#include "draw/outside.h"
#include "graph/adjacency.h"

enum {
    MOST_FOR_GRAPHVIZ = 5000,
    SMALLEST_SIDE = 420,
    LARGEST_SIDE = 1000,
    PIXELS_PER_VERTEX = 110,
    MARGIN = 44,
};

static void enqueue(struct scene *scene, vertex v, vertex *queue, uint32_t *count)
{
    if (!scene->shown[v]) {
        scene->shown[v] = 1;
        queue[(*count)++] = v;
    }
}

/* `queue` and `distance` are scratch, with an entry per vertex. */
static void choose_shown(struct scene *scene, const struct adjacency *adjacency, uint64_t most,
                         vertex *queue, uint32_t *distance)
{
    const struct graph *graph = scene->graph;
    const bool all = most >= graph->vertex_count;
    memset(scene->shown, all, graph->vertex_count);
    scene->shown_vertices = graph->vertex_count;
    if (all) {
        return;
    }
    uint32_t count = 0;
    enqueue(scene, scene->merged->graph.source, queue, &count);
    enqueue(scene, scene->merged->graph.sink, queue, &count);
    for (dart d = 0; d < dart_count(graph) && count < most; d++) {
        if (scene->answer->vital[edge_of(d)]) {
            enqueue(scene, graph->tail[d], queue, &count);
        }
    }
    const uint32_t reached = breadth_first_search(adjacency, queue, count, distance);
    for (; count < reached && count < most; count++) {
        scene->shown[queue[count]] = 1;
    }
    scene->shown_vertices = count;
}

/* Spreads each bundle of parallel edges evenly. `size` and `rank` are scratch, per vertex. */
static void spread_bundles(struct scene *scene, const struct adjacency *adjacency, uint32_t *size,
                           uint32_t *rank)
{
    for (vertex v = 0; v < adjacency->vertex_count; v++) {
        const uint32_t first = adjacency->start[v];
        const uint32_t end = adjacency->start[v + 1];
        for (uint32_t slot = first; slot < end; slot++) {
            size[adjacency->head[slot]] = 0;
            rank[adjacency->head[slot]] = 0;
        }
        for (uint32_t slot = first; slot < end; slot++) {
            size[adjacency->head[slot]]++;
        }
        for (uint32_t slot = first; slot < end; slot++) {
            const vertex w = adjacency->head[slot];
            const dart d = adjacency->darts[slot];
            const double bend = (2.0 * ++rank[w] - size[w] - 1) / (size[w] + 1);
            if (v <= w) {
                scene->bend[edge_of(d)] = (float)(d == dart_of(edge_of(d)) ? bend : -bend);
            }
        }
    }
}

/* Straight edges would cross everything if the sink lay outside a ring of its neighbours round the
 * source, as it does in the cylinders. Then it becomes a circle, whose radius this returns. */
static double enclosing_radius(const struct scene *scene)
{
    const struct graph *graph = scene->graph;
    const vertex sink = scene->merged->graph.sink;
    const struct point centre = scene->place[scene->merged->graph.source];
    double rim = 0;
    for (vertex v = 0; v < graph->vertex_count; v++) {
        if (v != sink && scene->shown[v]) {
            rim = fmax(rim, point_distance(centre, scene->place[v]));
        }
    }
    uint32_t on_rim = 0;
    for (dart d = 0; d < dart_count(graph); d++) {
        if (graph->tail[d] == sink && scene->shown[head_of(graph, d)]) {
            if (fabs(point_distance(centre, scene->place[head_of(graph, d)]) - rim) >= rim / 500) {
                return 0;
            }
            on_rim++;
        }
    }
    const double radius = point_distance(centre, scene->place[sink]);
    return on_rim >= 3 && radius > rim ? radius : 0;
}

static void include(struct point bounds[2], struct point point)
{
    bounds[0] = (struct point){fmin(bounds[0].x, point.x), fmin(bounds[0].y, point.y)};
    bounds[1] = (struct point){fmax(bounds[1].x, point.x), fmax(bounds[1].y, point.y)};
}

/* Scales both axes alike, and turns y over. */
static void fit_to_page(struct scene *scene)
{
    const struct point centre = scene->place[scene->merged->graph.source];
    struct point bounds[2] = {point_moved(centre, (struct point){-1, -1}, scene->sink_radius),
                              point_moved(centre, (struct point){1, 1}, scene->sink_radius)};
    for (vertex v = 0; v < scene->graph->vertex_count; v++) {
        include(bounds, scene->shown[v] ? scene->place[v] : centre);
    }
    const struct point span = {bounds[1].x - bounds[0].x, bounds[1].y - bounds[0].y};
    const double extent = fmax(span.x, span.y) > 0 ? fmax(span.x, span.y) : 1;
    const double side =
        fmin(LARGEST_SIDE, fmax(SMALLEST_SIDE, PIXELS_PER_VERTEX * sqrt(scene->shown_vertices)));
    scene->width = fmax(SMALLEST_SIDE, span.x / extent * side) + 2 * MARGIN;
    scene->height = span.y / extent * side + 2 * MARGIN;
    const double left = (scene->width - span.x / extent * side) / 2;
    for (vertex v = 0; v < scene->graph->vertex_count; v++) {
        const struct point old = scene->place[v];
        scene->place[v] = (struct point){left + (old.x - bounds[0].x) / extent * side,
                                         MARGIN + (bounds[1].y - old.y) / extent * side};
    }
    scene->sink_radius = scene->sink_radius / extent * side;
}

static void measure_edges(struct scene *scene)
{
    double total = 0;
    for (edge e = 0; e < scene->graph->edge_count; e++) {
        if (scene_shows(scene, e)) {
            bool straight = false;
            const struct curve curve = scene_curve(scene, e, &straight);
            total += point_distance(curve.from, curve.to);
            scene->shown_edges++;
        }
    }
    scene->spacing = total > 0 ? total / scene->shown_edges : PIXELS_PER_VERTEX;
}

enum status scene_arrange(struct scene *scene, struct workspace *workspace, struct error *error)
{
    const struct graph *graph = scene->graph;
    struct adjacency adjacency;
    TRY(adjacency_build(graph, workspace, &adjacency, error));
    scene->shown = TAKE(workspace, uint8_t, graph->vertex_count);
    scene->place = TAKE_ZEROED(workspace, struct point, graph->vertex_count);
    scene->bend = TAKE(workspace, float, graph->edge_count);
    uint32_t *scratch = TAKE(workspace, uint32_t, 2 * (size_t)graph->vertex_count);
    TRY(workspace_check(workspace, error));

    const bool placed = graph->position != NULL && scene->options.layout == NULL;
    const uint64_t usual = placed ? graph->vertex_count : MOST_FOR_GRAPHVIZ;
    const uint64_t most = scene->options.most_shown == 0 ? usual : scene->options.most_shown;
    choose_shown(scene, &adjacency, most, scratch, scratch + graph->vertex_count);
    spread_bundles(scene, &adjacency, scratch, scratch + graph->vertex_count);
    if (placed) {
        /* Shrunk, so that no distance between finite coordinates overflows. */
        for (vertex v = 0; v < graph->vertex_count; v++) {
            scene->place[v] = (struct point){graph->position[v].x / 16, graph->position[v].y / 16};
        }
        scene->sink_radius = enclosing_radius(scene);
    } else {
        TRY(graphviz_layout(graph, scene->shown, scene->options.layout, scene->place, error));
    }
    fit_to_page(scene);
    measure_edges(scene);
    return STATUS_OK;
}

static struct point end_place(const struct scene *scene, dart d)
{
    const vertex v = scene->graph->tail[d];
    if (scene->sink_radius == 0 || v != scene->merged->graph.sink) {
        return scene->place[v];
    }
    const struct point centre = scene->place[scene->merged->graph.source];
    const struct point other = scene->place[head_of(scene->graph, d)];
    return point_between(centre, other, scene->sink_radius / point_distance(centre, other));
}

struct curve scene_curve(const struct scene *scene, edge e, bool *straight)
{
    const struct point from = end_place(scene, dart_of(e));
    const struct point to = end_place(scene, reverse(dart_of(e)));
    const double bend = scene->bend[e];
    const bool loop = scene->graph->tail[dart_of(e)] == head_of(scene->graph, dart_of(e));
    *straight = bend == 0 && !loop;
    if (loop) {
        const double size = fmin(MARGIN, scene->spacing) * (0.6 + 0.4 * bend);
        return (struct curve){from, point_moved(from, (struct point){-0.8, 1}, size),
                              point_moved(from, (struct point){0.8, 1}, size), from};
    }
    const struct point sideways = {to.y - from.y, from.x - to.x};
    const double bulge = bend * fmin(0.4, MARGIN / (point_distance(from, to) + 1));
    return curve_through(from, point_moved(point_between(from, to, 0.5), sideways, bulge), to);
}
