/* Giving a view of a graph the embedding that a method needs, on the run's embedding clock. A new
 * embedding stays in the workspace. After a failure the view is as it was. */
#ifndef SOLVE_EMBEDDING_H
#define SOLVE_EMBEDDING_H

#include "graph/run.h"

/* Keeps an embedding that the view has. STATUS_DOMAIN if the source's component is not planar. */
enum status ensure_embedding(struct graph *view, struct run *run);

/* Likewise, but the terminals must share a face, unless they lie in different components. */
enum status ensure_shared_face(struct graph *view, struct run *run);

#endif
