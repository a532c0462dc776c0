/* Which edges repeat which. Two edges are twins if they have the same ends and capacity. */
#ifndef GRAPH_FORMATS_CENSUS_H
#define GRAPH_FORMATS_CENSUS_H

#include "base/workspace.h"
#include "graph/graph.h"

enum repeat_mark {
    MARK_REPEAT = 1,   /* it has an earlier twin */
    MARK_SAME_WAY = 2, /* it has an earlier twin that runs the same way */
    MARK_PAIRED = 4,   /* it is the later of two opposite twins, matched one for one */
};

struct census {
    uint8_t *marks; /* per edge; NULL only if none is marked */
    uint32_t repeats;
    uint32_t same_way;
    uint32_t pairs;
    uint32_t leftovers; /* edges in no pair, loops aside */

    /* An edge that has the ends of another but not its capacity, or NONE. */
    edge unequal;
    edge unequal_same_way;
    edge unequal_leftover; /* where both are leftovers, and opposite */
};

/* Fills `first_twin`, an entry per edge, unless that is NULL. The marks stay in the workspace.
 * O(n + m log d) where the greatest degree is d. */
enum status census_take(const struct graph *graph, struct workspace *workspace, edge *first_twin,
                        struct census *census, struct error *error);

/* Removes the edges that have this mark, and keeps the order of the others. An embedding is lost if
 * any edge is. */
void census_remove(struct graph *graph, const struct census *census, enum repeat_mark mark);

#endif
