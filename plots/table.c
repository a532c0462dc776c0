#include "plots/table.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#define CELL_BREAK '\x1f' /* no text of a row has control characters */

void table_begin(struct tables *tables, const char *name, const char *title, size_t left_columns,
                 const char *caption_format, ...)
{
    struct table *table = calloc(1, sizeof *table);
    tables->stream = table == NULL ? NULL : open_memstream(&table->cells, &table->cells_size);
    if (tables->stream == NULL) {
        free(table);
        tables->failed = true;
        return;
    }
    tables->open = table;
    tables->cell_count = 0;
    SET_TEXT(table->name, name);
    SET_TEXT(table->title, title);
    table->left_columns = left_columns;
    va_list arguments;
    va_start(arguments, caption_format);
    vsnprintf(table->caption, sizeof table->caption, caption_format, arguments);
    va_end(arguments);
}

void table_cells(struct tables *tables, const char *format, ...)
{
    if (tables->open == NULL) {
        return;
    }
    char marked[256];
    SET_TEXT(marked, format);
    for (char *bar = marked; (bar = strchr(bar, '|')) != NULL;) {
        *bar = CELL_BREAK;
        tables->cell_count++;
    }
    va_list arguments;
    va_start(arguments, format);
#pragma GCC diagnostic push /* the compiler has checked `format`, and this differs by its bars */
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
    vfprintf(tables->stream, marked, arguments);
#pragma GCC diagnostic pop
    va_end(arguments);
    putc(CELL_BREAK, tables->stream);
    tables->cell_count++;
}

struct numeral spell_number(double value)
{
    struct numeral numeral = {"-"};
    if (isfinite(value)) {
        const int decimals = value > 0 ? 2 - (int)floor(log10(value * 1.0005)) : 0;
        snprintf(numeral.text, sizeof numeral.text, "%.*f", decimals < 0 ? 0 : decimals, value);
    }
    return numeral;
}

struct numeral spell_size(int64_t size)
{
    struct numeral numeral = {"-"};
    if (size > 1 && (size & (size - 1)) == 0) {
        snprintf(numeral.text, sizeof numeral.text, "2^%d", __builtin_ctzll((uint64_t)size));
    } else if (size >= 0) {
        snprintf(numeral.text, sizeof numeral.text, "%" PRId64, size);
    }
    return numeral;
}

void table_number(struct tables *tables, const char *prefix, double value)
{
    table_cells(tables, "%s%s", isfinite(value) ? prefix : "", spell_number(value).text);
}

void table_end_row(struct tables *tables)
{
    struct table *table = tables->open;
    if (table == NULL) {
        return;
    }
    if (table->row_count++ == 0) {
        table->column_count = tables->cell_count;
    }
    while (tables->cell_count < table->row_count * table->column_count) {
        table_cells(tables, "%s", "");
    }
}

static void free_table(struct table *table)
{
    free(table->cells);
    free(table);
}

void table_end(struct tables *tables)
{
    struct table *table = tables->open;
    if (table == NULL) {
        return;
    }
    tables->open = NULL;
    tables->failed = fclose(tables->stream) != 0 || tables->failed;
    if (tables->failed || table->row_count < 2) {
        free_table(table);
        return;
    }
    for (size_t i = 0; i < table->cells_size; i++) {
        table->cells[i] = (char)(table->cells[i] == CELL_BREAK ? '\0' : table->cells[i]);
    }
    struct table **end = &tables->first;
    while (*end != NULL) {
        end = &(*end)->next;
    }
    *end = table;
}

enum status tables_check(const struct tables *tables, struct error *error)
{
    return tables->failed ? OUT_OF_MEMORY(error) : STATUS_OK;
}

const struct table *tables_find(const struct tables *tables, const char *name)
{
    const struct table *table = tables->first;
    while (table != NULL && strcmp(table->name, name) != 0) {
        table = table->next;
    }
    return table;
}

void tables_free(struct tables *tables)
{
    while (tables->first != NULL) {
        struct table *table = tables->first;
        tables->first = table->next;
        free_table(table);
    }
}
