/* Which figures there are, and what is in them. */
#include <math.h>
#include <stdlib.h>

#include "bench/paths.h"
#include "plots/figure.h"
#include "plots/table.h"

static const struct axis edges_axis = {"edges", true, 0};

/* What a panel shows of each method against the number of edges. */
struct view {
    struct axis axis;
    enum quantity quantity;
    double scale;
    bool total; /* not per edge */
};

static const struct view time_view = {{"time (s)", true, 0}, SECONDS, 1, true};
static const struct view pace_view = {{"time per edge (ns)", true, 0}, SECONDS, 1e9, false};
static const struct view work_view = {{"operations per edge", true, 0}, OPERATIONS, 1, false};
static const struct view flat_view = {{"operations per edge", false, 0}, OPERATIONS, 1, false};
static const struct view memory_view = {{"peak bytes per edge", false, 0}, PEAK_BYTES, 1, false};

static struct spread scaled(struct spread spread, double factor)
{
    return (struct spread){spread.middle * factor, spread.low * factor, spread.high * factor};
}

static struct spread exactly(double value)
{
    return (struct spread){value, value, value};
}

static void add_curve(struct gallery *gallery, const struct curve *curve, size_t number,
                      const struct view *view)
{
    if (curve == NULL) {
        return;
    }
    trace_begin(gallery, STROKE_METHOD, curve->first->method, number);
    for (size_t i = 0; i < curve->count; i++) {
        const struct sample *sample = &curve->samples[i];
        const double factor = view->scale * (view->total ? sample->edges : 1);
        dot_add(gallery, sample->edges, scaled(sample->per_edge[view->quantity], factor));
    }
    const struct sample *last = &curve->samples[curve->count - 1];
    if (last->failure == NULL || (view->quantity != SECONDS && curve->basis == BASIS_TIME)) {
        return;
    }
    const bool bounded = last->failure->result == RESULT_TIMEOUT && view->quantity == SECONDS;
    const double limit = view->scale * last->failure->timeout / (view->total ? 1 : last->edges);
    trace_begin(gallery, bounded ? STROKE_TIMEOUT : STROKE_FAILURE, curve->first->method, number);
    dot_add(gallery, last->edges, exactly(bounded ? limit : 1));
}

/* Both start from the lowest dot that a method has at its smallest size. */
static void add_slopes(struct gallery *gallery)
{
    struct dot lowest = {NAN, {INFINITY, 0, 0}, NULL};
    for (const struct trace *trace = gallery->kept_panel == NULL ? NULL
                                                                 : gallery->kept_panel->traces;
         trace != NULL; trace = trace->next) {
        if (trace->stroke == STROKE_METHOD && trace->dots->y.middle < lowest.y.middle) {
            lowest = *trace->dots;
        }
    }
    trace_begin(gallery, STROKE_GUIDE, "slope 1", 1);
    dot_add(gallery, lowest.x, exactly(lowest.y.middle / 4));
    trace_begin(gallery, STROKE_GUIDE, "slope 2", 2);
    dot_add(gallery, lowest.x, exactly(lowest.y.middle / 4));
}

static void add_panel(const struct study *study, struct gallery *gallery,
                      const struct subject *subject, const struct view *view)
{
    panel_begin(gallery, subject->label, edges_axis, view->axis);
    for (size_t i = 0; i < study->method_count; i++) {
        add_curve(gallery, main_curve(study, subject, study->methods[i]), i, view);
    }
    if (view->total) {
        add_slopes(gallery);
    }
}

static void add_per_family(const struct study *study, struct gallery *gallery,
                           const struct view *view, struct figure figure)
{
    figure.shared_axes = true;
    figure_begin(gallery, figure);
    for (size_t i = 0; i < study->subject_count; i++) {
        if (is_plain_family(&study->subjects[i])) {
            add_panel(study, gallery, &study->subjects[i], view);
        }
    }
}

static void add_all_families(const struct study *study, struct gallery *gallery, const char *method,
                             bool directed, const struct view *view)
{
    for (size_t i = 0; i < study->subject_count; i++) {
        if (!is_file(&study->subjects[i]) && study->subjects[i].directed == directed) {
            add_curve(gallery, main_curve(study, &study->subjects[i], method), 0, view);
        }
    }
}

static void add_headline(const struct study *study, struct gallery *gallery)
{
    const struct subject *shown = NULL;
    for (size_t i = 0; i < study->subject_count; i++) {
        const struct subject *subject = &study->subjects[i];
        if (is_plain_family(subject) &&
            (shown == NULL || strcmp(subject->first->workload, "thin") == 0)) {
            shown = subject;
        }
    }
    figure_begin(gallery, (struct figure){
                              .name = "headline",
                              .title = "Time and operations",
                              .caption = "Every method's time and operations per edge on one "
                                         "family, and the operations per edge of " CLAIMANT
                                         " with a line for each family. A flat line is linear."});
    if (shown != NULL) {
        add_panel(study, gallery, shown, &time_view);
        add_panel(study, gallery, shown, &work_view);
    }
    panel_begin(gallery, CLAIMANT " on every family", edges_axis, flat_view.axis);
    add_all_families(study, gallery, CLAIMANT, false, &flat_view);
}

static void add_directed(const struct study *study, struct gallery *gallery)
{
    figure_begin(gallery,
                 (struct figure){.name = "directed",
                                 .title = "Directed graphs",
                                 .caption = "Operations per edge on the directed families.",
                                 .shared_axes = true});
    for (size_t i = 0; i < study->subject_count; i++) {
        if (!is_file(&study->subjects[i]) && study->subjects[i].directed) {
            add_panel(study, gallery, &study->subjects[i], &flat_view);
        }
    }
}

static void add_speed_up(const struct study *study, struct gallery *gallery,
                         const struct subject *subject)
{
    const struct curve *ours = main_curve(study, subject, CLAIMANT);
    panel_begin(gallery, subject->label, edges_axis,
                (struct axis){"time over that of " CLAIMANT, true, 0});
    for (size_t m = 0; ours != NULL && m < study->method_count; m++) {
        const struct curve *rival = judged_curve(study, subject, study->methods[m]);
        trace_begin(gallery, STROKE_METHOD, study->methods[m], m);
        for (size_t i = 0; rival != NULL && rival != ours && i < rival->count; i++) {
            const struct sample *sample = &rival->samples[i];
            const double factor = 1 / per_edge_at(ours, sample->size, SECONDS);
            dot_add(gallery, sample->edges, scaled(sample->per_edge[SECONDS], factor));
            if (sample->failure != NULL && sample->failure->result == RESULT_TIMEOUT) {
                trace_begin(gallery, STROKE_TIMEOUT, study->methods[m], m);
                dot_add(gallery, sample->edges,
                        exactly(factor * sample->failure->timeout / sample->edges));
            }
        }
    }
    trace_begin(gallery, STROKE_GUIDE, "as " CLAIMANT, 0);
    dot_add(gallery, 1, exactly(1));
}

/* Each method at the largest size that all its thread counts share. */
static void add_threads(const struct study *study, struct gallery *gallery,
                        const struct subject *subject)
{
    double most_threads = 1;
    for (size_t i = 0; i < study->curve_count; i++) {
        most_threads = fmax(most_threads, (double)study->curves[i].first->threads);
    }
    panel_begin(gallery, subject->label, (struct axis){"threads", false, 0},
                (struct axis){"speed-up over one thread", false, 1.1 * most_threads});
    for (size_t m = 0; m < study->method_count; m++) {
        const struct curve *one = find_curve(study, subject, study->methods[m], FORM_EMBEDDED, 1);
        trace_begin(gallery, STROKE_METHOD, study->methods[m], m);
        for (size_t i = 0; one != NULL && i < study->curve_count; i++) {
            const struct curve *many = &study->curves[i];
            const int64_t size = largest_shared_size(one, many);
            if (many == one || size == ABSENT ||
                many != find_curve(study, subject, study->methods[m], FORM_EMBEDDED,
                                   many->first->threads)) {
                continue;
            }
            const double alone = per_edge_at(one, size, SECONDS);
            const struct spread time = sample_at(many, size)->per_edge[SECONDS];
            if (gallery->kept_trace == NULL) {
                dot_add(gallery, 1, exactly(1));
            }
            dot_add(gallery, (double)many->first->threads,
                    (struct spread){alone / time.middle, alone / time.high, alone / time.low});
        }
    }
    trace_begin(gallery, STROKE_GUIDE, "ideal", 1);
    dot_add(gallery, 1, exactly(1));
}

/* The share of a sample's time that lies in the steps before number `step`, in percent. */
static double share_before(const struct sample *sample, size_t step)
{
    double before = 0;
    double total = 0;
    for (size_t r = 0; r < sample->row_count; r++) {
        const char *list = sample->rows[r]->step_seconds;
        for (size_t i = 0; *list != '\0'; i++) {
            const double seconds = strtod(list, NULL);
            before += i < step ? seconds : 0;
            total += seconds;
            list += strcspn(list, ";");
            list += *list == ';';
        }
    }
    return 100 * before / total;
}

static void add_steps(const struct study *study, struct gallery *gallery,
                      const struct subject *subject)
{
    const struct curve *curve = main_curve(study, subject, CLAIMANT);
    const struct sample *largest = sample_at(curve, largest_shared_size(curve, curve));
    if (largest == NULL || curve->count < 2) {
        return;
    }
    panel_begin(gallery, subject->label, edges_axis,
                (struct axis){"share of the time (%)", false, 100});
    char *names = keep_text(gallery->workspace, largest->first->step_names);
    for (size_t step = 0; names != NULL; step++) {
        trace_begin(gallery, STROKE_BAND, strsep(&names, ";"), step);
        for (size_t i = 0; i < curve->count; i++) {
            const double low = share_before(&curve->samples[i], step);
            const double high = share_before(&curve->samples[i], step + 1);
            dot_add(gallery, curve->samples[i].edges, (struct spread){high - low, low, high});
        }
    }
}

static void add_with(const struct study *study, struct gallery *gallery,
                     void (*add)(const struct study *, struct gallery *, const struct subject *),
                     struct figure figure)
{
    figure.shared_axes = true;
    figure_begin(gallery, figure);
    for (size_t i = 0; i < study->subject_count; i++) {
        if (is_plain_family(&study->subjects[i])) {
            add(study, gallery, &study->subjects[i]);
        }
    }
}

#define NAMED(file, heading, text)                                                                 \
    ((struct figure){.name = (file), .title = (heading), .caption = (text)})

void add_figures(const struct study *study, struct gallery *gallery)
{
    add_headline(study, gallery);
    add_per_family(study, gallery, &time_view,
                   NAMED("time", "Time against size",
                         "Medians; the bars span all repetitions and seeds. A line ends where its "
                         "method would have passed its budget."));
    add_per_family(
        study, gallery, &work_view,
        NAMED("operations", "Operations per edge", "Geometric means; the bars span the seeds."));
    add_per_family(study, gallery, &pace_view,
                   NAMED("time-per-edge", "Time per edge",
                         "The drift of bfs, which is linear beyond doubt, is what caches do."));
    add_with(
        study, gallery, add_steps,
        NAMED("steps", "The steps of " CLAIMANT,
              "Each step's share of the time, stacked from below in the order of the legend."));
    add_with(study, gallery, add_speed_up,
             NAMED("speed-up", "Speed-up over baselines and peers",
                   "Above 1, " CLAIMANT " is the faster. A peer's time is for its flow alone."));
    add_per_family(
        study, gallery, &memory_view,
        NAMED("memory", "Memory per edge", "At its peak, with the graph and the answer."));
    add_with(study, gallery, add_threads,
             NAMED("threads", "Thread scaling",
                   "Each method at the largest size that it was run at with several threads."));
    add_directed(study, gallery);
}
