#include "graph/names.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/number.h"

const char *vertex_name(const struct graph *graph, vertex v, struct name_buffer *buffer)
{
    snprintf(buffer->text, sizeof buffer->text, "%" PRIu32, graph->first_number + v);
    return buffer->text;
}

vertex vertex_by_name(const struct graph *graph, const char *name)
{
    uint64_t number = 0;
    if (!parse_count(name, &number) || number - graph->first_number >= graph->vertex_count) {
        return NONE;
    }
    return (vertex)(number - graph->first_number);
}

void names_free(struct names *names)
{
    free(names);
}
