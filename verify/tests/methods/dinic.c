/* `dinic` and the residual components. */
#include "verify/tests/methods/cases.h"

Test(methods_dinic, agrees_with_the_definition)
{
    struct random random = {1};
    struct run run = {0};
    for (uint32_t i = 0; i < 6000; i++) {
        struct graph graph = arbitrary_graph(&random, 16);
        graph.directed = i % 2 == 1;
        draw_capacities(&graph, i % 3 == 0 ? CAPACITIES_EQUAL : CAPACITIES_NONE, &random);
        assert_matches_definition("dinic", &graph, WANT_FLOW, &run);
        graph_free(&graph);
    }
    run_free(&run);
}
