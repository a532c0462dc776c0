/* The picture of a solved graph: vital edges stand out, and are wider the more vital they are.
 * Detail that the page has no room for, such as dots, arrows and labels, is left out. */
#include <inttypes.h>

#include "draw/scene.h"
#include "graph/amount.h"
#include "graph/names.h"

enum {
    GRADES = 5,           /* of width, for vitality */
    MOST_NAMED = 100,     /* vertices */
    MOST_CAPACITIES = 80, /* edges, for all to show their capacity */
    MOST_AMOUNTS = 30,    /* otherwise, labels on the most vital */
    ROOM_FOR_DETAIL = 9,  /* pixels of an edge, for dots and arrows */
    CAPTION_LINE = 18,
};

struct picture {
    const struct scene *scene;
    FILE *out;
    amount greatest;
    uint32_t vital_count;
    double line_width;
};

/* 0 for an edge that is not vital, else 1 .. GRADES. */
static uint32_t grade_of(const struct picture *picture, edge e)
{
    const amount vitality = vitality_of(picture->scene->answer, e);
    return vitality == 0 ? 0
                         : (uint32_t)ceil((double)vitality / (double)picture->greatest * GRADES);
}

static struct pen pen_for(const struct picture *picture, uint32_t grade)
{
    const struct scene *scene = picture->scene;
    if (grade == 0) {
        return (struct pen){"edge", GREY, picture->line_width, .dashed = false};
    }
    /* A few vital edges in a dense graph must be wide to be found; many would blot it. */
    const bool few = picture->vital_count <= 10 * sqrt(scene->shown_edges);
    const double full = few ? 3 : fmin(3, 2 * picture->line_width);
    const double share = scene->graph->capacity == NULL ? 1 : 0.25 + 1.75 * grade / GRADES;
    return (struct pen){"vital", VERMILION, full * share, .dashed = false};
}

static struct point snapped(struct point point)
{
    return (struct point){round(2 * point.x) / 2, round(2 * point.y) / 2};
}

/* Short edges snap to half pixels, and a plain one that shrinks to nothing is dropped. */
static void stroke_edge(const struct scene *scene, struct stroke *stroke, edge e)
{
    bool straight = false;
    const struct curve curve = scene_curve(scene, e, &straight);
    if (scene->spacing < 2) {
        const struct point ends[] = {snapped(curve.from), snapped(curve.to)};
        if (scene->answer->vital[e] || ends[0].x != ends[1].x || ends[0].y != ends[1].y) {
            stroke_lines(stroke, ends, 2);
        }
    } else if (straight) {
        stroke_lines(stroke, (const struct point[]){curve.from, curve.to}, 2);
    } else {
        stroke_curve(stroke, curve);
    }
}

static void stroke_arrow(const struct scene *scene, struct stroke *stroke, edge e, double width)
{
    bool straight = false;
    const struct curve curve = scene_curve(scene, e, &straight);
    const struct point at = curve_at(curve, 0.7);
    const struct point ahead = curve_at(curve, 0.71);
    const double step = point_distance(at, ahead);
    if (100 * step < ROOM_FOR_DETAIL) {
        return;
    }
    const struct point along = {(ahead.x - at.x) / step, (ahead.y - at.y) / step};
    const struct point across = {along.y, -along.x};
    const double size = fmin(2.5, 12 * step) + 0.9 * width;
    const struct point base = point_moved(at, along, -size);
    const struct point corners[] = {point_moved(base, across, size),
                                    point_moved(at, along, 1.2 * size),
                                    point_moved(base, across, -size)};
    stroke_lines(stroke, corners, 3);
}

static void draw_edges(const struct picture *picture, uint32_t grade)
{
    const struct scene *scene = picture->scene;
    const struct pen pen = pen_for(picture, grade);
    struct stroke lines = {picture->out, pen, 0};
    for (edge e = 0; e < scene->graph->edge_count; e++) {
        if (grade_of(picture, e) == grade && scene_shows(scene, e)) {
            stroke_edge(scene, &lines, e);
        }
    }
    stroke_end(&lines);
    struct stroke arrows = {picture->out, {"arrow", pen.colour, .filled = true}, 0};
    for (edge e = 0; scene->graph->directed && e < scene->graph->edge_count; e++) {
        if (grade_of(picture, e) == grade && scene_shows(scene, e)) {
            stroke_arrow(scene, &arrows, e, pen.width);
        }
    }
    stroke_end(&arrows);
}

static void draw_vertices(const struct picture *picture, enum side side)
{
    const struct scene *scene = picture->scene;
    const char *const roles[] = {"vertex", "source-region", "sink-region"};
    const char *const colours[] = {INK, BLUE, GREEN};
    const double width = fmin(5, scene->spacing / 6) + (side == SIDE_NONE ? 0 : 1.5);
    struct stroke dots = {picture->out, {roles[side], colours[side], width, .dashed = false}, 0};
    for (vertex v = 0; v < scene->graph->vertex_count; v++) {
        if (scene->shown[v] && side_of(scene->merged, v) == side) {
            stroke_lines(&dots, (const struct point[]){scene->place[v], scene->place[v]}, 2);
        }
    }
    stroke_end(&dots);
}

static void ring_vital_vertices(const struct picture *picture)
{
    const struct scene *scene = picture->scene;
    const struct pen pen = {"vital-vertex", VERMILION, picture->line_width + 0.3, .dashed = false};
    for (vertex v = 0; v < scene->graph->vertex_count; v++) {
        if (scene->shown[v] && scene->answer->vertex_vitality[v] > 0) {
            svg_circle(picture->out, pen, scene->place[v], fmin(7, 1 + scene->spacing / 4), true);
        }
    }
}

static void label_vertices(const struct picture *picture)
{
    const struct scene *scene = picture->scene;
    const bool all = scene->options.names || scene->shown_vertices <= MOST_NAMED;
    for (vertex v = 0; v < scene->graph->vertex_count; v++) {
        const bool terminal = v == scene->merged->graph.source || v == scene->merged->graph.sink;
        if (scene->shown[v] && all) {
            struct name_buffer buffer;
            const struct point at =
                point_moved(scene->place[v], (struct point){1, -1}, terminal ? 10 : 6);
            svg_text(picture->out, (struct lettering){INK, 10, "start", true}, at,
                     vertex_name(scene->graph, v, &buffer), NULL);
        }
    }
}

static struct point label_place(const struct scene *scene, edge e)
{
    bool straight = false;
    return curve_at(scene_curve(scene, e, &straight), scene->graph->directed ? 0.38 : 0.5);
}

static void label_edge(const struct picture *picture, edge e)
{
    const struct scene *scene = picture->scene;
    const bool vital = scene->answer->vital[e];
    struct amount_buffer buffers[2];
    char text[2 * sizeof buffers[0].text];
    snprintf(text, sizeof text, "%s%s%s",
             vital ? amount_text(scene->graph, vitality_of(scene->answer, e), &buffers[0]) : "",
             vital ? "/" : "", amount_text(scene->graph, scene->graph->capacity[e], &buffers[1]));
    const struct lettering lettering = {vital ? "#a03c00" : GREY, vital ? 11 : 9, "middle", true};
    svg_text(picture->out, lettering, label_place(scene, e), text, NULL);
}

static bool is_clear(struct point at, const struct point *taken, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        if (fabs(at.x - taken[i].x) < 40 && fabs(at.y - taken[i].y) < 13) {
            return false;
        }
    }
    return true;
}

/* Each label goes to the most vital edge that has room for one. */
static void label_most_vital(const struct picture *picture)
{
    const struct scene *scene = picture->scene;
    struct point taken[MOST_AMOUNTS + 2] = {scene->place[scene->merged->graph.source],
                                            scene->place[scene->merged->graph.sink]};
    for (uint32_t count = 2; count < MOST_AMOUNTS + 2; count++) {
        edge best = NONE;
        amount most = 0;
        for (edge e = 0; e < scene->graph->edge_count; e++) {
            if (vitality_of(scene->answer, e) > most && scene_shows(scene, e) &&
                is_clear(label_place(scene, e), taken, count)) {
                best = e;
                most = vitality_of(scene->answer, e);
            }
        }
        if (best == NONE) {
            return;
        }
        taken[count] = label_place(scene, best);
        label_edge(picture, best);
    }
}

static void label_edges(const struct picture *picture)
{
    const struct scene *scene = picture->scene;
    if (scene->shown_edges > MOST_CAPACITIES) {
        label_most_vital(picture);
        return;
    }
    for (edge e = 0; e < scene->graph->edge_count; e++) {
        if (scene_shows(scene, e)) {
            label_edge(picture, e);
        }
    }
}

struct caption {
    char line[4][200];
    uint32_t count;
};

static struct caption caption_of(const struct picture *picture)
{
    const struct scene *scene = picture->scene;
    const struct graph *graph = scene->graph;
    struct caption caption = {.count = 1};
    struct amount_buffer flow;
    snprintf(caption.line[0], sizeof caption.line[0],
             "Maximum flow %s. Vital edges: %" PRIu32 " of %" PRIu32 ".",
             amount_text(graph, scene->answer->max_flow, &flow), picture->vital_count,
             graph->edge_count);
    if (graph->capacity != NULL) {
        snprintf(caption.line[caption.count++], sizeof caption.line[0],
                 "Width shows vitality; a label is vitality/capacity.");
    }
    if (scene->shown_vertices < graph->vertex_count) {
        snprintf(caption.line[caption.count++], sizeof caption.line[0],
                 "Shown: the %" PRIu32 " of %" PRIu32 " vertices nearest to those.",
                 scene->shown_vertices, graph->vertex_count);
    }
    return caption;
}

void draw_network(const struct scene *scene, FILE *out)
{
    const struct graph *solved = &scene->merged->graph;
    struct picture picture = {scene, out, .line_width = fmax(0.15, fmin(1.2, scene->spacing / 12))};
    for (edge e = 0; e < scene->graph->edge_count; e++) {
        const amount vitality = vitality_of(scene->answer, e);
        picture.greatest = vitality > picture.greatest ? vitality : picture.greatest;
        picture.vital_count += vitality > 0;
    }
    const struct caption caption = caption_of(&picture);
    svg_begin(out, scene->width, scene->height + CAPTION_LINE * (caption.count + 0.5),
              caption.line[0]);
    if (scene->sink_radius > 0) {
        svg_circle(out, (struct pen){"sink", GREEN, 2, .dashed = false},
                   scene->place[solved->source], scene->sink_radius, false);
    }
    draw_edges(&picture, 0);
    if (scene->merged->side != NULL) {
        draw_vertices(&picture, SIDE_SOURCE);
        draw_vertices(&picture, SIDE_SINK);
    }
    for (uint32_t grade = 1; grade <= GRADES; grade++) {
        draw_edges(&picture, grade);
    }
    if (scene->answer->vertex_vitality != NULL) {
        ring_vital_vertices(&picture);
    }
    if (scene->spacing >= 2 * ROOM_FOR_DETAIL) {
        draw_vertices(&picture, SIDE_NONE);
    }
    label_vertices(&picture);
    svg_terminal(out, scene->place[solved->source], true);
    svg_terminal(out, scene->place[solved->sink], false);
    if (scene->graph->capacity != NULL) {
        label_edges(&picture);
    }
    for (uint32_t i = 0; i < caption.count; i++) {
        const struct point at = {scene->width / 2, scene->height + CAPTION_LINE * (i + 0.5)};
        svg_text(out, (struct lettering){INK, 13, "middle", false}, at, caption.line[i], NULL);
    }
    svg_end(out);
}
