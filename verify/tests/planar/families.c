/* The graph families. */
#include <stdlib.h>

#include "generators/families.h"
#include "graph/embed.h"
#include "verify/tests/support.h"

Test(families, every_graph_is_plane_with_two_terminals)
{
    struct workspace workspace = {0};
    struct error error;
    for (size_t i = 0; i < family_count; i++) {
        for (uint64_t size = 1; size < 3000; size += 1 + size / 8) {
            for (int seed = 0; seed < 3; seed++) {
                struct graph graph;
                assert_ok(family_generate(&families[i], size, seed, &graph, &error), &error);
                cr_assert_eq(graph_check_plane(&graph, NONE, &workspace, &error), STATUS_OK,
                             "%s %lu: %s", families[i].name, size, error.message);
                cr_assert(graph.source < graph.vertex_count && graph.sink < graph.vertex_count);
                cr_assert_neq(graph.source, graph.sink);
                cr_assert_eq(graph.directed, families[i].orients != NULL);
                if (size < 100)
                    assert_ok(graph_embed(&graph, seed % 2 ? NONE : graph.source, graph.next,
                                          &workspace, &error),
                              &error);
                graph_free(&graph);
            }
        }
    }
    workspace_free(&workspace);
}
