/* The functions behind the table of families, and what they share. */
#ifndef GENERATORS_BUILDERS_H
#define GENERATORS_BUILDERS_H

#include "generators/families.h"

family_function build_cylinder;
family_function build_cylinder_clockwise;
family_function build_cylinder_anticlockwise;
family_function build_rough;
family_function build_thin;
family_function build_wide;
family_function build_corner;
family_function build_random;

/* The nearest whole number to the square root, and at least `least`. */
uint32_t rounded_root(uint64_t square, uint32_t least);

/* Gives the graph coordinates, all zero. */
enum status add_positions(struct graph *graph, struct error *error);

/* The point at `radius` in a direction given as a unit vector, to three decimals, so that the last
 * bits of the machine's sine do not show. */
struct point polar_point(struct point direction, double radius);

/* The unit vector a fraction of a turn clockwise from the top. */
struct point direction_at(double turns);

#endif
