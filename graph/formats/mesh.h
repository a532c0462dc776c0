/* What the mesh formats share: from points and polygons to edges and, if it is plane, an embedding.
 * These use reading->lists[0] and [1]. */
#ifndef GRAPH_FORMATS_MESH_H
#define GRAPH_FORMATS_MESH_H

#include "graph/formats/reading.h"

/* Takes the next vertex's coordinates from the line. */
enum status mesh_add_point(struct reading *reading, struct span line);

/* The polygon or polyline under way. A new one is {NONE}. */
struct outline {
    vertex first;
    vertex last;
    edge first_side;
};

enum status mesh_add_corner(struct reading *reading, struct outline *outline, vertex v);

/* Makes the outline a face. A polyline is simply left open. */
enum status mesh_close_face(struct reading *reading, struct outline *outline);

/* Makes one edge of the sides with the same ends. */
enum status mesh_finish(struct reading *reading);

#endif
