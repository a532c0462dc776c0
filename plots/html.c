/* report.html: one file that needs no other, and opens with the verdict. */
#include <ctype.h>

#include "base/escape.h"
#include "bench/paths.h"
#include "bench/shipped.h"
#include "plots/report.h"

static void write_verdict(const struct claim *claim, FILE *out)
{
    const char *mood = claim->standing == CLAIM_REPRODUCED ? "good" : "open";
    fprintf(out, "<header class=\"%s\">\n<h1>%s</h1>\n<p>", claim->fails ? "bad" : mood,
            standing_names[claim->standing]);
    put_xml(out, claim->reason);
    if (claim->directed[0] != '\0') {
        fputs(".</p>\n<p>", out);
        put_xml(out, claim->directed);
    }
    fputs(".</p>\n<p>", out);
    put_outcomes(out, claim);
    fputs(
        ".</p>\n</header>\n<p class=\"caption\">The claim is that max-flow vitality in an "
        "undirected, unweighted planar graph takes linear time and space. It is judged on counted "
        "operations and bytes per edge, over the sizes below. Such a range can tell m from "
        "m&nbsp;log&nbsp;m, but not from m&nbsp;log&nbsp;log&nbsp;m.</p>\n",
        out);
}

/* As a data URL, each picture keeps its element names to itself. */
static void write_picture(const struct report *report, const struct figure *figure, FILE *out)
{
    struct path path;
    struct error ignored;
    FILE *in =
        path_format(&path, &ignored, "%s/figures/%s.svg", report->folder, figure->name) == STATUS_OK
            ? fopen(path.text, "re")
            : NULL;
    if (in == NULL) {
        return;
    }
    fprintf(out,
            "<h3>%s</h3>\n<p class=\"caption\">%s</p>\n<img alt=\"%s\" src=\"data:image/svg+xml,",
            figure->title, figure->caption, figure->title);
    for (int byte; (byte = getc(in)) != EOF;) {
        if (isalnum(byte) || (byte != 0 && strchr(" .,'=/:()-", byte) != NULL)) {
            putc(byte, out);
        } else {
            fprintf(out, "%%%02X", (unsigned)byte);
        }
    }
    fputs("\">\n", out);
    fclose(in);
}

static void write_facts(json_t *object, FILE *out)
{
    const char *key = NULL;
    json_t *value = NULL;
    fputs("<dl>\n", out);
    json_object_foreach(object, key, value)
    {
        if (json_is_string(value) || json_is_number(value)) {
            fputs("<dt>", out);
            put_xml(out, key);
            fputs("</dt><dd>", out);
            if (json_is_string(value)) {
                put_xml(out, json_string_value(value));
            } else {
                fprintf(out, "%g", json_number_value(value));
            }
            fputs("</dd>\n", out);
        }
    }
    fputs("</dl>\n", out);
}

static void write_body(const struct report *report, bool drawn, FILE *out)
{
    const struct table *claim = tables_find(&report->tables, CLAIM_TABLE);
    const struct figure *headline = drawn ? report->gallery.figures : NULL;
    write_verdict(&report->claim, out);
    if (headline != NULL) {
        write_picture(report, headline, out);
    }
    if (claim != NULL) {
        table_write(claim, AS_HTML, out);
    }
    fputs(headline == NULL ? "" : "<h2>Figures</h2>\n", out);
    for (const struct figure *figure = headline; figure != NULL; figure = figure->next) {
        if (figure != headline) {
            write_picture(report, figure, out);
        }
    }
    fputs("<h2>Tables</h2>\n", out);
    for (const struct table *table = report->tables.first; table != NULL; table = table->next) {
        if (table != claim) {
            table_write(table, AS_HTML, out);
        }
    }
    if (report->context != NULL) {
        fputs("<h2>Context</h2>\n", out);
        write_facts(report->context, out);
    }
    for (size_t i = 0; context_part(report->context, i) != NULL; i++) {
        write_facts(context_part(report->context, i), out);
    }
}

enum status write_html(const struct report *report, bool drawn, struct error *error)
{
    struct output output;
    TRY(open_in_folder(&output, error, report->folder, "report.html"));
    fprintf(output.stream,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<title>vitality: %s</title>\n<style>\n%s</style>\n</head>\n<body>\n",
            standing_names[report->claim.standing], shipped_text("plots/report.css"));
    write_body(report, drawn, output.stream);
    fputs("</body>\n</html>\n", output.stream);
    return output_close(&output, STATUS_OK, error);
}
