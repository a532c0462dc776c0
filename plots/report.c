#include "plots/report.h"

#include "bench/paths.h"

void put_outcomes(FILE *out, const struct claim *claim)
{
    fprintf(out, "%zu answers checked and right", claim->outcomes[RESULT_OK]);
    for (size_t result = RESULT_OK + 1; result < RESULT_COUNT; result++) {
        if (claim->outcomes[result] > 0) {
            fprintf(out, ", %zu %s", claim->outcomes[result], result_names[result]);
        }
    }
}

static enum status load(struct report *report, const char *from, struct error *error)
{
    TRY(results_load(from, &report->results, error));
    if (report->context != NULL) {
        return STATUS_OK;
    }
    struct path path;
    TRY(is_folder(from)
            ? path_format(&path, error, "%s/" CONTEXT_FILE, from)
            : path_format(&path, error, "%.*s" CONTEXT_FILE, (int)(last_name(from) - from), from));
    return is_regular_file(path.text) ? context_load(path.text, &report->context, error)
                                      : STATUS_OK;
}

static enum status write_markdown(const struct report *report, struct error *error)
{
    struct output output;
    TRY(open_in_folder(&output, error, report->folder, "tables.md"));
    for (const struct table *table = report->tables.first; table != NULL; table = table->next) {
        table_write(table, AS_MARKDOWN, output.stream);
    }
    return output_close(&output, STATUS_OK, error);
}

/* A file for each table, and a document that shows them all at the width of two columns. */
static enum status write_latex(const struct report *report, struct error *error)
{
    struct path folder;
    struct output output;
    TRY(path_format(&folder, error, "%s/tables", report->folder));
    TRY(make_directories(folder.text, error));
    for (const struct table *table = report->tables.first; table != NULL; table = table->next) {
        TRY(open_in_folder(&output, error, folder.text, "%s.tex", table->name));
        table_write(table, AS_LATEX, output.stream);
        TRY(output_close(&output, STATUS_OK, error));
    }
    TRY(open_in_folder(&output, error, folder.text, "all.tex"));
    fputs("\\documentclass{article}\n\\usepackage[textwidth=7in, textheight=9.5in]{geometry}\n"
          "\\usepackage{booktabs, graphicx}\n\\begin{document}\n",
          output.stream);
    size_t count = 0;
    for (const struct table *table = report->tables.first; table != NULL; table = table->next) {
        fprintf(output.stream, "\\input{%s}%s\n", table->name,
                ++count % 9 == 0 ? "\\clearpage" : "");
    }
    fputs("\\end{document}\n", output.stream);
    return output_close(&output, STATUS_OK, error);
}

static enum status write_figures(const struct report *report, bool draw, struct error *error)
{
    struct path folder;
    TRY(path_format(&folder, error, "%s/figures", report->folder));
    TRY(make_directories(folder.text, error));
    TRY(figure_styles_write(folder.text, error));
    for (const struct figure *figure = report->gallery.figures; figure != NULL;
         figure = figure->next) {
        TRY(figure_write(figure, folder.text, error));
        TRY(draw ? figure_draw(figure, folder.text, error) : STATUS_OK);
    }
    return STATUS_OK;
}

static void print_summary(const struct report *report, FILE *out)
{
    static const char *const shown[] = {"files", "failures", CLAIM_TABLE, "verdicts"};
    for (size_t i = 0; i < sizeof shown / sizeof shown[0]; i++) {
        const struct table *table = tables_find(&report->tables, shown[i]);
        if (table != NULL) {
            table_write(table, AS_TEXT, out);
        }
    }
    put_outcomes(out, &report->claim);
    fprintf(out, "; see %s/report.html\n", report->folder);
    if (report->claim.directed[0] != '\0') {
        fprintf(out, "%s\n", report->claim.directed);
    }
    fprintf(out, "%s: %s\n", standing_names[report->claim.standing], report->claim.reason);
}

static enum status compose(struct report *report, bool finished, struct error *error)
{
    struct study *study = &report->study;
    TRY(study_build(&report->results, study, error));
    report->claim = claim_of(study, finished);
    add_verdict_tables(study, &report->tables);
    add_speed_tables(study, &report->tables);
    add_ratio_tables(study, &report->tables);
    add_file_tables(study, &report->tables);
    TRY(tables_check(&report->tables, error));
    report->gallery.workspace = &study->workspace;
    add_figures(study, &report->gallery);
    return workspace_check(&study->workspace, error);
}

static enum status make(struct report *report, const struct report_options *options,
                        struct error *error)
{
    TRY(load(report, options->from, error));
    TRY(compose(report, !json_is_false(json_object_get(report->context, "finished")), error));
    TRY(make_directories(report->folder, error));
    struct path counts;
    TRY(path_format(&counts, error, "%s/operations.csv", report->folder));
    TRY(results_save(&report->results, counts.text, COUNT_COLUMNS, error));
    TRY(write_summary_json(report, error));
    TRY(write_markdown(report, error));
    TRY(write_latex(report, error));
    /* The verdict is told even if gnuplot fails. */
    struct error figures_error;
    const enum status figures = write_figures(report, options->figures, &figures_error);
    TRY(write_html(report, options->figures && figures == STATUS_OK, error));
    if (options->summary != NULL) {
        print_summary(report, options->summary);
    }
    if (report->claim.fails) {
        return FAIL(error, STATUS_MISMATCH, "%s", report->claim.reason);
    }
    return figures == STATUS_OK ? STATUS_OK : FAIL(error, figures, "%s", figures_error.message);
}

enum status report_make(const struct report_options *options, struct error *error)
{
    struct report report = {.folder = options->to, .context = json_incref(options->context)};
    const enum status status = make(&report, options, error);
    tables_free(&report.tables);
    study_free(&report.study);
    results_free(&report.results);
    json_decref(report.context);
    return status;
}
