/* A drawing of the cut-open dual D, without crossings, on the unit square: the x_j down the left
 * side, the y_j down the right, the source's cell above and the sink's below. Gluing the two sides
 * together gives a drawing of the dual and of the graph. */
#ifndef DRAW_SHEET_H
#define DRAW_SHEET_H

#include "algo/linear.h"
#include "draw/svg.h"

struct sheet {
    const struct linear_state *state;
    uint8_t *drawn;     /* per edge of D: whether it belongs to the source's component */
    struct point *node; /* per node */
    struct point *cell; /* per cell but the outer one */
    struct point *pull; /* per dart: a point on its way, a third along */
};

/* For a state whose pi exists. The arrays stay in the workspace. Takes up to quadratic time. */
enum status sheet_lay_out(const struct linear_state *state, struct sheet *sheet,
                          struct workspace *workspace, struct error *error);

static inline struct point sheet_node_of(const struct sheet *sheet, dart d)
{
    return sheet->node[sheet->state->paths.node[d]];
}

static inline struct curve sheet_curve(const struct sheet *sheet, edge e)
{
    const dart d = dart_of(e);
    return (struct curve){sheet_node_of(sheet, d), sheet->pull[d], sheet->pull[reverse(d)],
                          sheet_node_of(sheet, reverse(d))};
}

#endif
