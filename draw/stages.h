/* The steps of `linear` on a small graph, drawn from the structures that it builds. */
#ifndef DRAW_STAGES_H
#define DRAW_STAGES_H

#include <stdio.h>

#include "graph/run.h"

enum {
    MOST_STAGE_EDGES = 1000
};

/* For an undirected graph with equal capacities. Writes every panel if `panel` is 0, and otherwise
 * the one with that number. STATUS_DOMAIN if the graph is not planar or the terminals are not
 * connected. Messages go to the run, and memory stays in its workspace. */
enum status draw_stages(const struct graph *graph, uint64_t panel, struct run *run, FILE *out);

#endif
