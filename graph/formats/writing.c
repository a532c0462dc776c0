#include "graph/formats/writing.h"

#include <string.h>

#include "graph/amount.h"
#include "graph/formats/census.h"

void put_count(FILE *out, uint64_t number, char after)
{
    char text[24];
    char *at = text + sizeof text;
    *--at = after;
    do {
        *--at = (char)('0' + number % 10);
        number /= 10;
    } while (number != 0);
    fwrite(at, 1, (size_t)(text + sizeof text - at), out);
}

void put_edge_line(FILE *out, const struct graph *graph, dart d, uint64_t first)
{
    put_count(out, first + graph->tail[d], ' ');
    put_count(out, first + head_of(graph, d), graph->capacity != NULL ? ' ' : '\n');
    if (graph->capacity != NULL) {
        put_capacity(out, graph, edge_of(d));
        putc('\n', out);
    }
}

void put_capacity(FILE *out, const struct graph *graph, edge e)
{
    struct amount_buffer buffer;
    fputs(amount_text(graph, capacity_of(graph, e), &buffer), out);
}

void put_coordinate(FILE *out, double value)
{
    char text[48];
    snprintf(text, sizeof text, "%.17g", value);
    const size_t whole = strspn(text, "-0123456789");
    fwrite(text, 1, whole, out);
    if (text[whole] != '\0') {
        /* GML wants a point before an exponent. */
        fputs(text[whole] == 'e' ? ".0" : ".", out);
        fputs(text + whole + strcspn(text + whole, "e0123456789"), out);
    }
}

enum status find_features(const struct graph *graph, unsigned asked, unsigned *found,
                          struct error *error)
{
    *found = (graph->directed ? FEATURE_DIRECTIONS : 0U) |
             (graph->capacity != NULL ? FEATURE_CAPACITIES : 0U);
    for (dart d = 0; d < dart_count(graph); d += 2) {
        *found |= graph->tail[d] == head_of(graph, d) ? FEATURE_LOOPS : 0U;
    }
    if ((asked & FEATURE_PARALLELS) == 0) {
        return STATUS_OK;
    }
    struct graph plain = *graph;
    plain.capacity = NULL;
    struct workspace workspace = {0};
    struct census census;
    const enum status status = census_take(&plain, &workspace, NULL, &census, error);
    workspace_free(&workspace);
    *found |= (graph->directed ? census.same_way : census.repeats) > 0 ? FEATURE_PARALLELS : 0U;
    return status;
}

enum status refuse_features(const struct graph *graph, unsigned features, struct error *error)
{
    static const char *const names[] = {"directions", "capacities", "loops", "parallel edges"};
    unsigned found = 0;
    TRY(find_features(graph, features, &found, error));
    for (unsigned bit = 0; bit < sizeof names / sizeof *names; bit++) {
        if ((found & features) >> bit & 1) {
            return FAIL(error, STATUS_DOMAIN, "this graph's %s", names[bit]);
        }
    }
    return STATUS_OK;
}

enum status write_by_vertex(const struct graph *graph, FILE *out,
                            void (*write)(const struct graph *graph,
                                          const struct adjacency *adjacency, FILE *out),
                            struct error *error)
{
    struct workspace workspace = {0};
    struct adjacency adjacency;
    const enum status status = adjacency_build(graph, &workspace, &adjacency, error);
    if (status == STATUS_OK) {
        write(graph, &adjacency, out);
    }
    workspace_free(&workspace);
    return status;
}
