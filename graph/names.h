/* What the vertices are called. */
#ifndef GRAPH_NAMES_H
#define GRAPH_NAMES_H

#include "graph/graph.h"

/* Room to spell the name of a vertex that goes by a number. */
struct name_buffer {
    char text[24];
};

/* UTF-8. Valid while both the graph and the buffer are. O(1). */
const char *vertex_name(const struct graph *graph, vertex v, struct name_buffer *buffer);

/* NONE if no vertex has this name. */
vertex vertex_by_name(const struct graph *graph, const char *name);

void names_free(struct names *names);

#endif
