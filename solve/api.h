/* What the files behind include/vitality.h share. Each public function that can fail wraps a worker
 * in the library's own terms, and passes its outcome through `publish`. */
#ifndef SOLVE_API_H
#define SOLVE_API_H

#include <stdio.h>

#include "graph/graph.h"
#include "vitality.h"

struct vitality_graph {
    struct graph graph; /* its embedding, if any, is plane in every component */
};

_Static_assert((int)VITALITY_MISMATCH == STATUS_MISMATCH && (int)VITALITY_INPUT == STATUS_INPUT &&
                   (int)VITALITY_DOMAIN == STATUS_DOMAIN && (int)VITALITY_LIMIT == STATUS_LIMIT,
               "the public statuses are the internal ones");

static inline vitality_status publish(enum status status, const struct error *cause,
                                      vitality_error *error)
{
    if (status != STATUS_OK && error != NULL) {
        snprintf(error->message, sizeof error->message, "%s", cause->message);
    }
    return (vitality_status)status;
}

/* Moves the graph into a public one. If that fails, the graph is freed. */
enum status adopt_graph(struct graph *graph, vitality_graph **adopted, struct error *error);

#endif
