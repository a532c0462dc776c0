/* The tables that hold one curve against another. */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "plots/table.h"
#include "solve/methods.h"

enum {
    GROWTH_FROM = 1 << 16 /* the size from which a graph no longer fits the nearer caches */
};

static void auto_row(const struct study *study, const struct curve *curve, int64_t size,
                     struct tables *tables)
{
    const struct sample *sample = sample_at(curve, size);
    const char *best = NULL;
    double least = INFINITY;
    for (size_t i = 0; i < study->method_count; i++) {
        const struct curve *rival =
            find_curve(study, curve->subject, study->methods[i], curve->first->form, 1);
        if (rival != curve && method_by_name(study->methods[i]) != NULL &&
            per_edge_at(rival, size, SECONDS) < least) {
            least = per_edge_at(rival, size, SECONDS);
            best = study->methods[i];
        }
    }
    if (sample == NULL || sample->first == NULL || best == NULL) {
        return;
    }
    table_cells(tables, "%s|%s|%s", curve->subject->label, sample->first->detail, best);
    table_number(tables, "", 1e9 * least);
    table_number(tables, "", 1e9 * sample->per_edge[SECONDS].middle);
    table_number(tables, "", sample->per_edge[SECONDS].middle / least);
    table_end_row(tables);
}

static void auto_table(const struct study *study, enum form form, struct tables *tables)
{
    const int64_t size = showcase_size(study);
    table_begin(tables, form == FORM_BARE ? "auto-bare" : "auto",
                form == FORM_BARE ? "Auto against the best method, embedding not given"
                                  : "Auto against the best method",
                3, "Nanoseconds per edge, and auto's over the best's. Families are at size %s.",
                spell_size(size).text);
    table_cells(tables, "instance|auto took|best method|best|auto|ratio");
    table_end_row(tables);
    for (size_t i = 0; i < study->subject_count; i++) {
        const struct subject *subject = &study->subjects[i];
        const struct curve *curve = find_curve(study, subject, "auto", form, 1);
        if (curve != NULL) {
            auto_row(study, curve, is_file(subject) ? ABSENT : size, tables);
        }
    }
    table_end(tables);
}

static void directed_table(const struct study *study, struct tables *tables)
{
    struct moments logarithms = {0};
    table_begin(
        tables, "directed", "Directed against undirected flow", 1,
        "Nanoseconds per edge of flow on the same graph with and without its directions, at "
        "the largest size that both were run at.");
    table_cells(tables, "family|size|max flow|directed|undirected|ratio");
    table_end_row(tables);
    for (size_t i = 0; i < study->subject_count; i++) {
        const struct subject *subject = &study->subjects[i];
        const struct curve *with = main_curve(study, subject, "flow");
        const struct curve *without = main_curve(study, undirected_subject(study, subject), "flow");
        const int64_t size = largest_shared_size(with, without);
        if (size == ABSENT) {
            continue;
        }
        const double ratio = per_edge_at(with, size, SECONDS) / per_edge_at(without, size, SECONDS);
        table_cells(tables, "%s|%s|%" PRId64, subject->label, spell_size(size).text,
                    sample_at(with, size)->first->max_flow);
        table_number(tables, "", 1e9 * per_edge_at(with, size, SECONDS));
        table_number(tables, "", 1e9 * per_edge_at(without, size, SECONDS));
        table_number(tables, "", ratio);
        table_end_row(tables);
        moments_add(&logarithms, 0, log(ratio));
    }
    if (logarithms.count > 1) {
        table_cells(tables, "geometric mean|||||%s", spell_number(exp(logarithms.mean_y)).text);
        table_end_row(tables);
    }
    table_end(tables);
}

static void threads_table(const struct study *study, struct tables *tables)
{
    table_begin(tables, "threads", "Speed-up from threads", 2,
                "Milliseconds, at the largest size that both were run at.");
    table_cells(tables, "method|instance|size|threads|one thread|all of them|speed-up");
    table_end_row(tables);
    for (size_t i = 0; i < study->curve_count; i++) {
        const struct curve *many = &study->curves[i];
        const struct row *row = many->first;
        const struct curve *one = find_curve(study, many->subject, row->method, row->form, 1);
        const int64_t size = largest_shared_size(many, one);
        const double speed_up = per_edge_at(one, size, SECONDS) / per_edge_at(many, size, SECONDS);
        if (row->threads <= 1 || isnan(speed_up)) {
            continue;
        }
        const double edges = sample_at(many, size)->edges;
        table_cells(tables, "%s|%s|%s|%" PRId64, row->method, many->subject->label,
                    spell_size(size).text, row->threads);
        table_number(tables, "", 1e3 * edges * per_edge_at(one, size, SECONDS));
        table_number(tables, "", 1e3 * edges * per_edge_at(many, size, SECONDS));
        table_number(tables, "", speed_up);
        table_end_row(tables);
    }
    table_end(tables);
}

static void growth_table(const struct study *study, struct tables *tables)
{
    static const char *const columns[] = {CLAIMANT, "flow", YARDSTICK};
    table_begin(
        tables, "growth", "Growth of the time per edge", 1,
        "The time per edge at the larger size over that at the smaller. The search does the "
        "same work per edge at every size, so its growth is the caches'.");
    table_cells(tables, "family|from|to|%s|%s|%s", columns[0], columns[1], columns[2]);
    table_end_row(tables);
    for (size_t i = 0; i < study->subject_count; i++) {
        const struct subject *subject = &study->subjects[i];
        const struct curve *curve = judged_curve(study, subject, CLAIMANT);
        const int64_t to = largest_shared_size(curve, curve);
        if (to == ABSENT || to == curve->samples[0].size) {
            continue;
        }
        const int64_t from = to > GROWTH_FROM && sample_at(curve, GROWTH_FROM) != NULL
                                 ? GROWTH_FROM
                                 : curve->samples[0].size;
        table_cells(tables, "%s|%s|%s", subject->label, spell_size(from).text, spell_size(to).text);
        for (size_t j = 0; j < sizeof columns / sizeof columns[0]; j++) {
            curve = main_curve(study, subject, columns[j]);
            table_number(tables, "",
                         per_edge_at(curve, to, SECONDS) / per_edge_at(curve, from, SECONDS));
        }
        table_end_row(tables);
    }
    table_end(tables);
}

static void overtaking_cell(const struct curve *ours, const struct curve *rival,
                            struct tables *tables)
{
    int64_t ahead_from = ABSENT;
    int64_t behind_at = ABSENT;
    for (size_t i = 0; rival != NULL && i < rival->count; i++) {
        const struct sample *sample = &rival->samples[i];
        const bool timed_out = sample->failure != NULL && sample->failure->result == RESULT_TIMEOUT;
        const double theirs =
            timed_out ? sample->failure->timeout / sample->edges : sample->per_edge[SECONDS].middle;
        const double mine = per_edge_at(ours, sample->size, SECONDS);
        if (mine < theirs && ahead_from == ABSENT) {
            ahead_from = sample->size;
        } else if (mine >= theirs && !timed_out) {
            ahead_from = ABSENT;
            behind_at = sample->size;
        }
    }
    if (ahead_from != ABSENT) {
        table_cells(tables, "%s%s", spell_size(ahead_from).text,
                    behind_at == ABSENT ? " or less" : "");
    } else {
        table_cells(tables, "%s%s", behind_at == ABSENT ? "" : "not by ",
                    spell_size(behind_at).text);
    }
}

static bool shares_sizes(const struct study *study, const char *method)
{
    for (size_t i = 0; strcmp(method, CLAIMANT) != 0 && i < study->subject_count; i++) {
        const struct curve *rival = judged_curve(study, &study->subjects[i], method);
        const struct curve *ours = judged_curve(study, &study->subjects[i], CLAIMANT);
        if (largest_shared_size(rival, ours) != ABSENT && rival->count > 2) {
            return true;
        }
    }
    return false;
}

static void overtaking_table(const struct study *study, struct tables *tables)
{
    table_begin(tables, "overtaking", "Where " CLAIMANT " overtakes", 1,
                "The size from which " CLAIMANT
                " is the faster at every size that both were run at.");
    table_cells(tables, "method");
    for (size_t i = 0; i < study->subject_count; i++) {
        if (is_plain_family(&study->subjects[i])) {
            table_cells(tables, "%s", study->subjects[i].label);
        }
    }
    table_end_row(tables);
    for (size_t m = 0; m < study->method_count; m++) {
        if (!shares_sizes(study, study->methods[m])) {
            continue;
        }
        table_cells(tables, "%s", study->methods[m]);
        for (size_t i = 0; i < study->subject_count; i++) {
            const struct subject *subject = &study->subjects[i];
            if (is_plain_family(subject)) {
                overtaking_cell(main_curve(study, subject, CLAIMANT),
                                main_curve(study, subject, study->methods[m]), tables);
            }
        }
        table_end_row(tables);
    }
    table_end(tables);
}

void add_ratio_tables(const struct study *study, struct tables *tables)
{
    auto_table(study, FORM_EMBEDDED, tables);
    auto_table(study, FORM_BARE, tables);
    directed_table(study, tables);
    threads_table(study, tables);
    growth_table(study, tables);
    overtaking_table(study, tables);
}
