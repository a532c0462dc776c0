/* The vital edges of a small graph for two pairs of terminals. It is both C and C++. */
#include <inttypes.h>
#include <stdio.h>
#include <vitality.h>

static void print_answer(const vitality_solver *solver, const vitality_graph *graph)
{
    const uint32_t *ends = vitality_graph_ends(graph);
    printf("flow %" PRId64 ", vital:", vitality_max_flow(solver));
    for (size_t e = 0; e < vitality_graph_edge_count(graph); e++) {
        if (vitality_of_edge(solver, e) > 0) {
            printf(" %" PRIu32 "-%" PRIu32, ends[2 * e], ends[2 * e + 1]);
        }
    }
    printf("\n");
}

int main(void)
{
    const uint32_t ends[] = {0, 1, 1, 2, 2, 3, 3, 1, 3, 4}; /* a triangle with two tails */
    vitality_graph *graph = NULL;
    vitality_solver *solver = NULL;
    vitality_error error;

    bool ok = vitality_graph_create(5, 5, ends, &graph, &error) == VITALITY_OK &&
              vitality_graph_embed(graph, &error) == VITALITY_OK &&
              vitality_solver_create(&solver, &error) == VITALITY_OK &&
              vitality_solver_set_method(solver, "linear", &error) == VITALITY_OK;
    for (uint32_t source = 0; ok && source < 2; source++) {
        ok = vitality_solve(solver, graph, source, 4 - source, &error) == VITALITY_OK;
        if (ok) {
            print_answer(solver, graph);
        }
    }
    if (!ok) {
        fprintf(stderr, "%s\n", error.message);
    }
    vitality_solver_free(solver);
    vitality_graph_free(graph);
    return ok ? 0 : 1;
}
