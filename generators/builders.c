#include "generators/builders.h"

#include <math.h>
#include <stdlib.h>

uint32_t rounded_root(uint64_t square, uint32_t least)
{
    const uint32_t root = (uint32_t)(sqrt((double)square) + 0.5);
    return root < least ? least : root;
}

enum status add_positions(struct graph *graph, struct error *error)
{
    graph->position = calloc(graph->vertex_count, sizeof *graph->position);
    return graph->position == NULL ? OUT_OF_MEMORY(error) : STATUS_OK;
}

static double three_decimals(double value)
{
    return (double)(int64_t)(1000 * value + copysign(0.5, value)) / 1000;
}

struct point ring_direction(double column, uint32_t columns)
{
    const double angle = 2 * M_PI * column / columns;
    return (struct point){-sin(angle), cos(angle)};
}

struct point ring_point(struct point direction, double row, uint32_t columns)
{
    const double radius = 1 + columns / (4 * M_PI) + row;
    return (struct point){three_decimals(radius * direction.x),
                          three_decimals(radius * direction.y)};
}

struct point sink_outside_rings(uint32_t rows, uint32_t columns)
{
    return ring_point((struct point){0, 1}, 1.05 * rows + 0.01 * columns, columns);
}
