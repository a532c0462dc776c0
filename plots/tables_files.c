/* The tables of the graph files, and of everything that gave no answer. */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "plots/table.h"

static bool ran_on_files(const struct study *study, const char *method)
{
    for (size_t i = 0; i < study->subject_count; i++) {
        if (is_file(&study->subjects[i]) &&
            main_curve(study, &study->subjects[i], method) != NULL) {
            return true;
        }
    }
    return false;
}

static void time_cell(const struct curve *curve, struct tables *tables)
{
    const struct sample *sample = sample_at(curve, ABSENT);
    if (sample == NULL) {
        table_cells(tables, "-");
    } else if (sample->first == NULL) {
        table_cells(tables, "%s", result_names[sample->rows[0]->result]);
    } else {
        table_number(tables, "", 1e3 * sample->edges * sample->per_edge[SECONDS].middle);
    }
}

static void files_table(const struct study *study, struct tables *tables)
{
    table_begin(tables, "files", "Graph files", 2,
                "The proved flow and number of vital edges, and each method's milliseconds. Edges "
                "are undirected, with capacity 1.");
    table_cells(tables, "file|terminals|edges|flow|vital");
    for (size_t m = 0; m < study->method_count; m++) {
        if (ran_on_files(study, study->methods[m])) {
            table_cells(tables, "%s", study->methods[m]);
        }
    }
    table_end_row(tables);
    for (size_t i = 0; i < study->subject_count; i++) {
        const struct subject *subject = &study->subjects[i];
        const struct row *row = subject->first;
        if (!is_file(subject) || row->max_flow == ABSENT) {
            continue;
        }
        table_cells(tables, "%s|%s|%" PRId64 "|%" PRId64 "|%" PRId64, subject->label,
                    row->terminals, row->edges, row->max_flow, row->vital_edges);
        for (size_t m = 0; m < study->method_count; m++) {
            if (ran_on_files(study, study->methods[m])) {
                time_cell(main_curve(study, subject, study->methods[m]), tables);
            }
        }
        table_end_row(tables);
    }
    table_end(tables);
}

/* An instance that could not be made is listed once, not for each method and seed. */
static void failures_table(const struct study *study, struct tables *tables)
{
    table_begin(
        tables, "failures", "Without an answer", 5,
        "Wrong answers, timeouts, crashes, lack of memory, and instances that were skipped.");
    table_cells(tables, "instance|size|method|outcome|detail");
    table_end_row(tables);
    const struct row *skipped = NULL;
    for (size_t i = 0; i < study->results->count; i++) {
        const struct row *row = &study->results->rows[i];
        const bool skip = row->result == RESULT_SKIPPED;
        if (skip && skipped != NULL && strcmp(skipped->workload, row->workload) == 0 &&
            strcmp(skipped->detail, row->detail) == 0) {
            continue;
        }
        skipped = skip ? row : skipped;
        if (skip || row->result == RESULT_WRONG || result_is_failure(row->result)) {
            table_cells(tables, "%s|%s|%s|%s|%s", row->workload, spell_size(row->size).text,
                        skip ? "-" : row->method, result_names[row->result], row->detail);
            table_end_row(tables);
        }
    }
    table_end(tables);
}

void add_file_tables(const struct study *study, struct tables *tables)
{
    files_table(study, tables);
    failures_table(study, tables);
}
