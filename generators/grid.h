/* Square grids between two terminals, flat or wrapped round a cylinder. */
#ifndef GENERATORS_GRID_H
#define GENERATORS_GRID_H

#include "graph/graph.h"

struct grid_shape {
    uint32_t columns;
    uint32_t rows;
    bool flat;                   /* not wrapped; the sink is at the left column, not the last row */
    bool westward;               /* the edges along a row are listed from their east end */
    uint32_t drop_along_percent; /* of the edges along the rows */
    uint32_t drop_across_percent; /* of those between rows */
    uint32_t diagonal_percent;    /* of the squares */
};

/* Vertices go row by row from the source's side; the source and the sink come last. Each vertex in
 * turn adds its edges to the terminals, the east, the south, and across the square between those.
 * An edge between rows is listed from its end nearer the source. O(n). */
enum status build_grid(struct grid_shape shape, uint64_t seed, struct graph *graph,
                       struct error *error);

#endif
