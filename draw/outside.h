/* The two outside programs that pictures may need. If one is missing or fails, the status is
 * STATUS_LIMIT and the message says so. */
#ifndef DRAW_OUTSIDE_H
#define DRAW_OUTSIDE_H

#include <stdio.h>

#include "graph/graph.h"

/* Graphviz's layout programs; the list ends with NULL. */
extern const char *const layout_programs[];

/* Has one of them, or if `program` is NULL one that suits the size, place the vertices that are
 * `shown`. Both arrays have an entry per vertex. */
enum status graphviz_layout(const struct graph *graph, const uint8_t *shown, const char *program,
                            struct point *position, struct error *error);

typedef enum status picture_function(void *context, FILE *svg, struct error *error);

/* Writes the picture as "svg", or through librsvg's rsvg-convert as "pdf" or "png". */
enum status write_picture(picture_function *picture, void *context, const char *form, FILE *out,
                          struct error *error);

#endif
