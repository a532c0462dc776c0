/* What the vertices are called. */
#ifndef GRAPH_NAMES_H
#define GRAPH_NAMES_H

#include "base/suggest.h"
#include "graph/graph.h"

/* Room to spell the name of a vertex that goes by a number. */
struct name_buffer {
    char text[24];
};

/* UTF-8. Valid while both the graph and the buffer are. O(1). */
const char *vertex_name(const struct graph *graph, vertex v, struct name_buffer *buffer);

/* NONE if no vertex has this name. */
vertex vertex_by_name(const struct graph *graph, const char *name);

/* The "did you mean" for a mistyped name; its text is empty if no name is near, or if the vertices
 * go by their numbers. O(n). */
struct suggestion vertex_suggestion(const struct graph *graph, const char *name);

/* Finds the vertex with this name, which holds no NUL, or gives the name to the next vertex: the
 * first new name is vertex 0's. Creates *names if that is NULL. Expected O(length), whatever the
 * names are. */
enum status names_intern(struct names **names, const char *name, size_t length, vertex *v,
                         struct error *error);

/* NONE if the name has not been interned. `names` may be NULL. */
vertex names_find(const struct names *names, const char *name, size_t length);

/* Whether the names are the numbers *first, *first + 1, ... in some order. If so, fills `rank`, an
 * entry per vertex, with each number less *first. */
bool names_are_range(const struct names *names, uint32_t *first, vertex *rank);

void names_free(struct names *names);

#endif
