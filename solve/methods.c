/* The table of methods. Adding a method is one file and one row. */
#include "solve/methods.h"

#include <string.h>

#include "baselines/dinic.h"
#include "baselines/per_edge.h"

enum {
    ANY_GRAPH = TAKES_DIRECTED | TAKES_CAPACITIES | FINDS_VERTICES
};

const struct method methods[] = {
    {"per-edge", per_edge_solve, ANY_GRAPH | USES_THREADS | IS_DEFINITION, "m max flows",
     "the definition: remove each edge and solve again"},
    {"dinic", dinic_solve, TAKES_DIRECTED | FINDS_FLOW, "O(m^1.5)",
     "Dinic's max flow, then the residual components"},
};

const size_t method_count = sizeof methods / sizeof *methods;

const struct method *method_by_name(const char *name)
{
    for (size_t i = 0; i < method_count; i++) {
        if (strcmp(methods[i].name, name) == 0) {
            return &methods[i];
        }
    }
    return NULL;
}
