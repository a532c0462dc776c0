/* A figure's data file and gnuplot script. The script names what is drawn; plots/style.gp decides
 * how it looks, and plots/page.gp and plots/panel.gp where it goes. */
#include <math.h>

#include "base/escape.h"
#include "base/output.h"
#include "bench/paths.h"
#include "plots/figure.h"

struct range {
    double low;
    double high;
};

struct frame {
    struct range x;
    struct range y;
};

static struct range round_outwards(struct range range, const struct axis *axis)
{
    if (!(range.low <= range.high)) {
        range = (struct range){1, 1};
    }
    if (!axis->logarithmic) {
        return (struct range){0, axis->most > 0 ? fmax(axis->most, range.high) : 1.1 * range.high};
    }
    /* A little room round the data, and at least two labelled ticks. */
    struct range wide = {range.low / 1.5, range.high * 1.5};
    if (floor(log10(wide.high)) - ceil(log10(wide.low)) < 1) {
        wide.low = pow(10, floor(log10(wide.low)));
        wide.high = fmax(wide.high, 10 * wide.low);
    }
    return wide;
}

static struct frame frame_of(const struct figure *figure, const struct panel *shown)
{
    struct frame frame = {{INFINITY, 0}, {INFINITY, 0}};
    struct range own_x = {INFINITY, 0};
    bool banded = false;
    for (const struct panel *panel = figure->panels; panel != NULL; panel = panel->next) {
        for (const struct trace *trace = panel->traces;
             trace != NULL && (figure->shared_axes || panel == shown); trace = trace->next) {
            banded = banded || trace->stroke == STROKE_BAND;
            for (const struct dot *dot = trace->dots; dot != NULL && trace->stroke != STROKE_GUIDE;
                 dot = dot->next) {
                frame.x = (struct range){fmin(frame.x.low, dot->x), fmax(frame.x.high, dot->x)};
                if (panel == shown) {
                    own_x = (struct range){fmin(own_x.low, dot->x), fmax(own_x.high, dot->x)};
                }
                if (trace->stroke != STROKE_FAILURE) {
                    frame.y.low = fmin(frame.y.low, dot->y.low);
                    frame.y.high = fmax(frame.y.high, dot->y.high);
                }
            }
        }
    }
    /* Bands fill their panel. */
    const bool exact = banded && own_x.high > 10 * own_x.low;
    return (struct frame){exact ? own_x : round_outwards(frame.x, &shown->x),
                          round_outwards(frame.y, &shown->y)};
}

static void write_data(const struct figure *figure, FILE *out)
{
    fputs("# One block for each line. Columns: x, y, lowest y, highest y.\n", out);
    size_t index = 0;
    for (const struct panel *panel = figure->panels; panel != NULL; panel = panel->next) {
        for (const struct trace *trace = panel->traces; trace != NULL; trace = trace->next) {
            fprintf(out, "# index %zu: %s: %s; %s against %s\n", index++, panel->title, trace->name,
                    panel->y.label, panel->x.label);
            for (const struct dot *dot = trace->dots; dot != NULL; dot = dot->next) {
                fprintf(out, "%.9g %.6g %.6g %.6g\n", dot->x, dot->y.middle, dot->y.low,
                        dot->y.high);
            }
            fputs("\n\n", out);
        }
    }
}

static const char *key_text(const struct trace *trace)
{
    if (trace->stroke == STROKE_TIMEOUT || trace->stroke == STROKE_FAILURE) {
        return trace->stroke == STROKE_TIMEOUT ? "timeout" : "no answer";
    }
    return trace->name;
}

static bool is_first_with_key(const struct figure *figure, const struct trace *wanted)
{
    for (const struct panel *panel = figure->panels; panel != NULL; panel = panel->next) {
        for (const struct trace *trace = panel->traces; trace != NULL; trace = trace->next) {
            if (trace->stroke == wanted->stroke && strcmp(key_text(trace), key_text(wanted)) == 0) {
                return trace == wanted;
            }
        }
    }
    return false;
}

static void put_style(const struct trace *trace, FILE *out)
{
    if (trace->stroke == STROKE_GUIDE || trace->stroke == STROKE_BAND) {
        fprintf(out, "%s(%zu)", trace->stroke == STROKE_GUIDE ? "guide" : "band", trace->number);
    } else {
        fputs("style(", out);
        put_gnuplot(out, trace->name);
        fprintf(out, ", %zu)", trace->number);
    }
}

/* The legend's order is by stroke and then by number, the same in every figure. */
static bool comes_before(const struct trace *a, const struct trace *b)
{
    return a->stroke != b->stroke ? a->stroke < b->stroke : a->number < b->number;
}

/* The legend's next entry, or its first after NULL; NULL after its last. */
static const struct trace *next_key(const struct figure *figure, const struct trace *previous)
{
    const struct trace *next = NULL;
    for (const struct panel *panel = figure->panels; panel != NULL; panel = panel->next) {
        for (const struct trace *trace = panel->traces; trace != NULL; trace = trace->next) {
            if ((previous == NULL || comes_before(previous, trace)) &&
                (next == NULL || comes_before(trace, next)) && is_first_with_key(figure, trace)) {
                next = trace;
            }
        }
    }
    return next;
}

static void write_keys(const struct figure *figure, FILE *out)
{
    static const char *const kinds[] = {"method", "timeout", "failure", "guide", "band"};
    size_t count = 0;
    for (const struct trace *key = next_key(figure, NULL); key != NULL;
         key = next_key(figure, key)) {
        count++;
    }
    fprintf(out, "keys = %zu\narray key_text[keys]; array key_kind[keys]; array key_style[keys]\n",
            count);
    size_t i = 1;
    for (const struct trace *key = next_key(figure, NULL); key != NULL;
         key = next_key(figure, key)) {
        fprintf(out, "key_text[%zu] = ", i);
        put_gnuplot(out, key_text(key));
        fprintf(out, "; key_kind[%zu] = '%s'; key_style[%zu] = ", i, kinds[key->stroke], i);
        put_style(key, out);
        putc('\n', out);
        i++;
    }
}

static void write_trace(const struct trace *trace, size_t index, FILE *out)
{
    if (trace->stroke == STROKE_GUIDE) {
        fprintf(out, "%.6e * (x / %.6e)**%zu with lines ls ", trace->dots->y.middle, trace->dots->x,
                trace->number);
    } else if (trace->stroke == STROKE_METHOD) {
        fprintf(out, "data index %zu using 1:3:(0):($4 - $3) with vectors nohead ls ", index);
        put_style(trace, out);
        fputs(" dt solid, '' ", out);
        fprintf(out, "index %zu using 1:2 with linespoints ls ", index);
    } else if (trace->stroke == STROKE_BAND) {
        fprintf(out, "data index %zu using 1:3:4 with filledcurves ls ", index);
    } else {
        fprintf(out, "data index %zu using 1:%s with points ls ", index,
                trace->stroke == STROKE_TIMEOUT ? "2" : "(y_high)");
    }
    put_style(trace, out);
    if (trace->stroke == STROKE_TIMEOUT || trace->stroke == STROKE_FAILURE) {
        fprintf(out, " pt %s_mark ps mark_size",
                trace->stroke == STROKE_TIMEOUT ? "timeout" : "failure");
    }
}

static void write_axis(char letter, const struct axis *axis, struct range range, FILE *out)
{
    fprintf(out, "    %c_label = '%s'; %c_log = %d; %c_low = %.6g; %c_high = %.6g\n", letter,
            axis->label, letter, axis->logarithmic, letter, range.low, letter, range.high);
}

static void write_panels(const struct figure *figure, FILE *out)
{
    size_t index = 0;
    for (const struct panel *panel = figure->panels; panel != NULL; panel = panel->next) {
        const struct frame frame = frame_of(figure, panel);
        fputs("\n    heading = ", out);
        put_gnuplot(out, panel->title);
        putc('\n', out);
        write_axis('x', &panel->x, frame.x, out);
        write_axis('y', &panel->y, frame.y, out);
        fputs("    load 'panel.gp'\n    plot ", out);
        for (const struct trace *trace = panel->traces; trace != NULL; trace = trace->next) {
            write_trace(trace, index++, out);
            fputs(trace->next == NULL ? "\n" : ", \\\n         ", out);
        }
    }
}

static void write_script(const struct figure *figure, FILE *out)
{
    size_t panels = 0;
    for (const struct panel *panel = figure->panels; panel != NULL; panel = panel->next) {
        panels++;
    }
    fprintf(out, "# %s. To redraw it, run `gnuplot %s.gp` in this folder.\n", figure->title,
            figure->name);
    fprintf(out, "load 'style.gp'\nfigure = '%s'\ndata = figure . '.dat'\n", figure->name);
    fprintf(out, "panels = %zu\nshared_axes = %d\n", panels, figure->shared_axes);
    write_keys(figure, out);
    fputs("\ndo for [edition in editions] {\n    load 'page.gp'\n", out);
    write_panels(figure, out);
    fputs("\n    unset multiplot\n    unset output\n}\n", out);
}

enum status figure_write(const struct figure *figure, const char *folder, struct error *error)
{
    struct output output;
    TRY(open_in_folder(&output, error, folder, "%s.dat", figure->name));
    write_data(figure, output.stream);
    TRY(output_close(&output, STATUS_OK, error));
    TRY(open_in_folder(&output, error, folder, "%s.gp", figure->name));
    write_script(figure, output.stream);
    return output_close(&output, STATUS_OK, error);
}
