/* The graph and its dual are drawn as rings round the source, inside a circle that is the sink, and
 * pi runs straight up. D and its slices are the same drawing, cut along pi and unrolled. */
#include "draw/stages.h"

#include <inttypes.h>

#include "algo/stages.h"
#include "draw/sheet.h"
#include "solve/embedding.h"

enum {
    PANEL = 320,
    TITLE = 26,
    COLUMNS = 3,
    INSET = 34,         /* of the sheet in its panel */
    INNER_RADIUS = 26,  /* of the dual's ring round the source */
    OUTER_RADIUS = 134, /* and of that inside the sink */
    SINK_RADIUS = 146,
    FEWEST_ARC_POINTS = 8,
    MOST_ARC_POINTS = 48,
    PANELS_BEFORE_SLICES = 3,
};

struct figure {
    const struct graph *graph;
    struct linear_state state;
    struct sheet sheet;
    uint8_t *chosen; /* per edge of D: those to draw next */
    uint8_t *in_slice;
    FILE *out;
    struct point origin; /* of the current panel, below its title */
};

static const struct pen faint = {"faint", PALE, 1, .dashed = false};
static const struct pen plain = {"edge", INK, 1.1, .dashed = false};
static const struct pen vital = {"vital", VERMILION, 3, .dashed = false};
static const struct pen pi_pen = {"pi", BLUE, 5, .dashed = false};

static struct point unrolled(const struct figure *figure, struct point on_sheet)
{
    const double side = PANEL - 2 * INSET;
    return (struct point){figure->origin.x + INSET + side * on_sheet.x,
                          figure->origin.y + INSET + side * on_sheet.y};
}

static struct point at_radius(const struct figure *figure, double turns, double radius)
{
    return (struct point){figure->origin.x + PANEL / 2.0 + radius * sin(2 * M_PI * turns),
                          figure->origin.y + PANEL / 2.0 - radius * cos(2 * M_PI * turns)};
}

static struct point rolled(const struct figure *figure, struct point on_sheet)
{
    return at_radius(figure, on_sheet.x, INNER_RADIUS + (OUTER_RADIUS - INNER_RADIUS) * on_sheet.y);
}

static void stroke_rolled(const struct figure *figure, struct stroke *stroke, struct curve curve)
{
    struct point points[MOST_ARC_POINTS];
    const double turns = fabs(curve.to.x - curve.from.x);
    const size_t count = (size_t)fmin(MOST_ARC_POINTS, FEWEST_ARC_POINTS + MOST_ARC_POINTS * turns);
    for (size_t i = 0; i < count; i++) {
        points[i] = rolled(figure, curve_at(curve, (double)i / (double)(count - 1)));
    }
    stroke_lines(stroke, points, count);
}

/* Where a dart of the graph starts on the sheet, given where it crosses its dual. */
static struct point start_of(const struct figure *figure, dart d, struct point crossing)
{
    const vertex v = figure->graph->tail[d];
    if (v == figure->graph->source || v == figure->graph->sink) {
        const double radius = v == figure->graph->sink ? SINK_RADIUS : 0;
        return (struct point){crossing.x, (radius - INNER_RADIUS) / (OUTER_RADIUS - INNER_RADIUS)};
    }
    const bool beyond_pi = figure->state.cut.plane.tail[d] != v;
    return (struct point){figure->sheet.cell[v].x - beyond_pi, figure->sheet.cell[v].y};
}

static void stroke_primal(const struct figure *figure, struct stroke *stroke, edge e)
{
    const struct point crossing = curve_at(sheet_curve(&figure->sheet, e), 0.5);
    const dart d = dart_of(e);
    struct curve curve = {start_of(figure, d, crossing), crossing, crossing,
                          start_of(figure, reverse(d), crossing)};
    if (figure->graph->tail[d] == head_of(figure->graph, d)) { /* open the loop out */
        const struct point sideways = {crossing.y - curve.from.y, curve.from.x - crossing.x};
        curve.pull_from = point_moved(crossing, sideways, 0.8);
        curve.pull_to = point_moved(crossing, sideways, -0.8);
    }
    stroke_rolled(figure, stroke, curve);
}

static void stroke_dual(const struct figure *figure, struct stroke *stroke, edge e)
{
    stroke_rolled(figure, stroke, sheet_curve(&figure->sheet, e));
}

static void stroke_unrolled(const struct figure *figure, struct stroke *stroke, edge e)
{
    const struct curve curve = sheet_curve(&figure->sheet, e);
    stroke_curve(stroke,
                 (struct curve){unrolled(figure, curve.from), unrolled(figure, curve.pull_from),
                                unrolled(figure, curve.pull_to), unrolled(figure, curve.to)});
}

typedef void edge_painter(const struct figure *figure, struct stroke *stroke, edge e);

/* Only D has the second copy of pi. */
static void draw_edges(const struct figure *figure, edge_painter *paint, const uint8_t *chosen,
                       struct pen pen)
{
    const struct graph *graph = paint == stroke_unrolled ? &figure->state.cut.plane : figure->graph;
    struct stroke stroke = {figure->out, pen, 0};
    for (edge e = 0; e < graph->edge_count; e++) {
        if (figure->sheet.drawn[e] && chosen[e]) {
            paint(figure, &stroke, e);
        }
    }
    stroke_end(&stroke);
}

/* The ends of the chosen edges of D, as hollow dots. */
static void draw_nodes(const struct figure *figure, const uint8_t *chosen, bool roll)
{
    const struct pen pens[] = {{"node", INK, 6, .dashed = false},
                               {"node-inside", "white", 4, .dashed = false}};
    for (size_t i = 0; i < 2; i++) {
        struct stroke stroke = {figure->out, pens[i], 0};
        for (face node = 0; node < figure->state.paths.node_count; node++) {
            bool wanted = false;
            for (dart d = 0; !wanted && d < dart_count(&figure->state.cut.plane); d++) {
                wanted = chosen[edge_of(d)] && figure->state.paths.node[d] == node;
            }
            const struct point at = (roll ? rolled : unrolled)(figure, figure->sheet.node[node]);
            if (wanted) {
                stroke_lines(&stroke, (const struct point[]){at, at}, 2);
            }
        }
        stroke_end(&stroke);
    }
}

static void draw_primal(const struct figure *figure, struct pen pen, const uint8_t *picked_out)
{
    const struct graph *graph = figure->graph;
    const struct point centre = at_radius(figure, 0, 0);
    svg_circle(figure->out, (struct pen){"sink", GREEN, 2, .dashed = false}, centre, SINK_RADIUS,
               false);
    draw_edges(figure, stroke_primal, figure->sheet.drawn, pen);
    if (picked_out != NULL) {
        draw_edges(figure, stroke_primal, picked_out, vital);
    }
    struct stroke dots = {figure->out, {"vertex", pen.colour, 5, .dashed = false}, 0};
    for (dart d = 0; d < dart_count(graph); d++) {
        const vertex v = graph->tail[d];
        /* A rotation steps down at least once, which picks out few of a vertex's darts. */
        if (figure->sheet.drawn[edge_of(d)] && graph->next[d] <= d && v != graph->source &&
            v != graph->sink) {
            const struct point at = rolled(figure, figure->sheet.cell[v]);
            stroke_lines(&dots, (const struct point[]){at, at}, 2);
        }
    }
    stroke_end(&dots);
    svg_terminal(figure->out, centre, true);
    svg_terminal(figure->out, at_radius(figure, 0.125, SINK_RADIUS), false);
}

static void choose_pi(const struct figure *figure)
{
    for (edge e = 0; e < figure->state.cut.plane.edge_count; e++) {
        figure->chosen[e] = e >= figure->graph->edge_count;
    }
    for (uint32_t j = 0; j < figure->state.pi.length; j++) {
        figure->chosen[edge_of(pi_dart(&figure->state.cut, j))] = 1;
    }
}

static void label_pair(const struct figure *figure, uint32_t j, const char *colour)
{
    char index[16];
    snprintf(index, sizeof index, "%" PRIu32, j);
    const struct cut_dual *cut = &figure->state.cut;
    const struct point x = unrolled(figure, sheet_node_of(&figure->sheet, cut->x_corner[j]));
    const struct point y = unrolled(figure, sheet_node_of(&figure->sheet, cut->y_corner[j]));
    const struct lettering lettering = {colour, 12, "start", false};
    svg_text(figure->out, lettering, (struct point){x.x - (j < 10 ? 21 : 27), x.y}, "x", index);
    svg_text(figure->out, lettering, (struct point){y.x + 8, y.y}, "y", index);
}

static void draw_dual(const struct figure *figure)
{
    draw_primal(figure, faint, NULL);
    draw_edges(figure, stroke_dual, figure->sheet.drawn, plain);
    choose_pi(figure);
    draw_edges(figure, stroke_dual, figure->chosen, pi_pen);
    draw_nodes(figure, figure->sheet.drawn, true);
}

static void draw_union(const struct figure *figure)
{
    const struct linear_state *state = &figure->state;
    draw_edges(figure, stroke_unrolled, figure->sheet.drawn, plain);
    choose_pi(figure);
    draw_edges(figure, stroke_unrolled, figure->chosen, pi_pen);
    for (edge e = 0; e < state->cut.plane.edge_count; e++) {
        figure->chosen[e] = in_union(&state->paths, &state->tight, e);
    }
    draw_edges(figure, stroke_unrolled, figure->chosen,
               (struct pen){"union", VERMILION, 3, .dashed = false});
    draw_nodes(figure, figure->sheet.drawn, false);
    const uint32_t stride = 1 + state->cut.pair_count / 20;
    for (uint32_t j = 0; j < state->cut.pair_count; j += stride) {
        label_pair(figure, j, state->paths.length[j] == state->tight.max_flow ? VERMILION : GREY);
    }
    svg_terminal(figure->out, unrolled(figure, (struct point){0.5, -0.07}), true);
    svg_terminal(figure->out, unrolled(figure, (struct point){0.5, 1.07}), false);
}

static void draw_slice(const struct figure *figure, uint32_t i)
{
    const struct linear_state *state = &figure->state;
    draw_edges(figure, stroke_unrolled, figure->sheet.drawn, faint);
    draw_edges(figure, stroke_unrolled, figure->in_slice, plain);
    for (edge e = 0; e < state->cut.plane.edge_count; e++) {
        figure->chosen[e] = figure->in_slice[e] && state->marked[e];
    }
    draw_edges(figure, stroke_unrolled, figure->chosen, vital);
    for (edge e = 0; e < state->cut.plane.edge_count; e++) {
        figure->chosen[e] = on_contracted_path(state, e, i);
    }
    draw_edges(figure, stroke_unrolled, figure->chosen,
               (struct pen){"contracted", GREEN, 3, .dashed = true});
    draw_nodes(figure, figure->in_slice, false);
    label_pair(figure, state->tight.pair[i], INK);
}

/* Panels count from 0 here. The slices come between the first three and the last. */
static enum status draw_panel(struct figure *figure, uint32_t panel, struct run *run)
{
    static const char *const titles[] = {"The graph G", "Its dual, and the path π",
                                         "D, cut open along π, and U"};
    const uint32_t slice = panel - PANELS_BEFORE_SLICES;
    const char *title = panel < PANELS_BEFORE_SLICES ? titles[panel] : "The vital edges";
    char index[16] = "";
    if (panel == 0) {
        draw_primal(figure, plain, NULL);
    } else if (panel == 1) {
        draw_dual(figure);
    } else if (panel == 2) {
        draw_union(figure);
    } else if (slice < figure->state.tight.count) {
        TRY(slice_edges(&figure->state, slice, run, figure->in_slice));
        draw_slice(figure, slice);
        title = "The slice Ω";
        snprintf(index, sizeof index, "%" PRIu32, slice);
    } else {
        draw_primal(figure, plain, figure->state.marked);
    }
    char text[64];
    snprintf(text, sizeof text, "%" PRIu32 ". %s", panel + 1, title);
    const struct point at = {figure->origin.x + 12, figure->origin.y - TITLE / 3.0};
    svg_text(figure->out, (struct lettering){INK, 14, "start", false}, at, text,
             index[0] == '\0' ? NULL : index);
    return STATUS_OK;
}

static enum status draw_panels(struct figure *figure, uint32_t first, uint32_t count,
                               struct run *run)
{
    const uint32_t columns = count == 1 ? 1 : count % COLUMNS != 0 && count % 4 == 0 ? 4 : COLUMNS;
    const uint32_t rows = (count + columns - 1) / columns;
    svg_begin(figure->out, columns * PANEL, rows * (TITLE + PANEL), "The stages of EdgeVitality");
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t row = i / columns;
        figure->origin = (struct point){i % columns * PANEL, row * (TITLE + PANEL) + TITLE};
        TRY(draw_panel(figure, first + i, run));
    }
    svg_end(figure->out);
    return STATUS_OK;
}

enum status draw_stages(const struct graph *graph, uint64_t panel, struct run *run, FILE *out)
{
    if (graph->edge_count > MOST_STAGE_EDGES) {
        return FAIL(&run->error, STATUS_LIMIT,
                    "the stages are drawn for up to %d edges, not %" PRIu32, MOST_STAGE_EDGES,
                    graph->edge_count);
    }
    struct graph plane = *graph;
    TRY(ensure_embedding(&plane, run));
    struct figure figure = {.graph = &plane, .out = out};
    struct answer answer = {.vital = TAKE_ZEROED(&run->workspace, uint8_t, graph->edge_count)};
    figure.chosen = TAKE(&run->workspace, uint8_t, dart_count(graph));
    figure.in_slice = TAKE(&run->workspace, uint8_t, dart_count(graph));
    TRY(run_check_memory(run));
    TRY(edge_vitality(&plane, run, &figure.state, &answer));
    if (figure.state.pi.length == NONE) {
        return FAIL(&run->error, STATUS_DOMAIN,
                    "no path joins the terminals, so there are no stages");
    }
    const uint32_t count = PANELS_BEFORE_SLICES + figure.state.tight.count + 1;
    if (panel > count) {
        return FAIL(&run->error, STATUS_INPUT,
                    "there is no panel %" PRIu64 ": the last is %" PRIu32, panel, count);
    }
    TRY(sheet_lay_out(&figure.state, &figure.sheet, &run->workspace, &run->error));
    return panel == 0 ? draw_panels(&figure, 0, count, run)
                      : draw_panels(&figure, (uint32_t)panel - 1, 1, run);
}
