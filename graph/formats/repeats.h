/* From the entries that a file lists to the edges that it means. */
#ifndef GRAPH_FORMATS_REPEATS_H
#define GRAPH_FORMATS_REPEATS_H

#include "graph/formats/reading.h"

/* Decides whether the graph is directed and which entries are one edge, by the rules of
 * docs/formats.md, and notes what it did. */
enum status settle_repeats(struct reading *reading);

#endif
