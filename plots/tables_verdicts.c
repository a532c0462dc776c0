/* The tables of verdicts: one for each method, and one of them all. */
#include <math.h>
#include <string.h>

#include "plots/table.h"

static void exponent_cell(struct tables *tables, struct estimate exponent, int decimals)
{
    if (isnan(exponent.low)) {
        table_cells(tables, "-");
    } else {
        table_cells(tables, "%.*f (%.*f, %.*f)", decimals, exponent.value, decimals, exponent.low,
                    decimals, exponent.high);
    }
}

static void scaling_row(const struct study *study, const struct curve *curve, struct tables *tables)
{
    const struct spread operations = curve_range(curve, OPERATIONS);
    const bool counted = curve->basis == BASIS_COUNT;
    table_cells(tables, "%s|%s%s|%s|%s", curve->subject->label, verdict_names[curve->work.verdict],
                counted ? "" : " (time only)", counted ? verdict_names[curve->space.verdict] : "-",
                spell_size(largest_shared_size(curve, curve)).text);
    if (counted) {
        table_cells(tables, "%s to %s", spell_number(operations.low).text,
                    spell_number(operations.high).text);
        exponent_cell(tables, curve->work.exponent, 3);
    } else {
        table_cells(tables, "-|-");
    }
    exponent_cell(tables, curve->time.exponent, 2);
    table_number(tables, "", yardstick_multiple(study, curve));
    table_number(tables, "", curve_range(curve, PEAK_BYTES).middle);
    table_end_row(tables);
}

static void scaling_table(const struct study *study, const char *method, struct tables *tables)
{
    char name[64];
    char title[96];
    snprintf(name, sizeof name, "scaling-%s", method);
    snprintf(title, sizeof title, "How %s scales", method);
    table_begin(
        tables, name, title, 3,
        "The verdicts on its work and on its peak memory. A slope is that of the logarithm "
        "against the logarithm of the edges, with its 95%% confidence interval; 1 is linear. "
        "The last two columns are for the largest size: the time in breadth-first searches, "
        "and the peak bytes per edge.");
    table_cells(tables, "family|work|memory|up to|ops/edge|slope of ops|slope of time|BFS|B/edge");
    table_end_row(tables);
    for (size_t i = 0; i < study->subject_count; i++) {
        const struct curve *curve = judged_curve(study, &study->subjects[i], method);
        if (curve != NULL) {
            scaling_row(study, curve, tables);
        }
    }
    table_end(tables);
}

static bool is_judged(const struct study *study, const char *method)
{
    for (size_t i = 0; i < study->subject_count; i++) {
        if (judged_curve(study, &study->subjects[i], method) != NULL) {
            return true;
        }
    }
    return false;
}

static void matrix_row(const struct study *study, const struct subject *subject,
                       struct tables *tables)
{
    static const char *const brief[] = {
        [VERDICT_INCONCLUSIVE] = "?", [VERDICT_LINEAR] = "linear", [VERDICT_SUPERLINEAR] = "super"};
    table_cells(tables, "%s", subject->label);
    for (size_t i = 0; i < study->method_count; i++) {
        const struct curve *curve = judged_curve(study, subject, study->methods[i]);
        if (curve != NULL) {
            table_cells(tables, "%s%s", brief[curve->work.verdict],
                        curve->basis == BASIS_TIME ? " (t)" : "");
        } else if (is_judged(study, study->methods[i])) {
            table_cells(tables, "-");
        }
    }
    table_end_row(tables);
}

void add_verdict_tables(const struct study *study, struct tables *tables)
{
    table_begin(tables, "verdicts",
                "Verdicts (super: superlinear; ?: inconclusive; t: only time was judged)", 1,
                "By operations per edge, wherever a method counts them.");
    table_cells(tables, "family");
    for (size_t i = 0; i < study->method_count; i++) {
        if (is_judged(study, study->methods[i])) {
            table_cells(tables, "%s", study->methods[i]);
        }
    }
    table_end_row(tables);
    for (size_t i = 0; i < study->subject_count; i++) {
        if (!is_file(&study->subjects[i])) {
            matrix_row(study, &study->subjects[i], tables);
        }
    }
    table_end(tables);
    for (size_t i = 0; i < study->method_count; i++) {
        scaling_table(study, study->methods[i], tables);
    }
}
