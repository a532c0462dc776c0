#include "verify/tests/methods/cases.h"

#include <inttypes.h>

/* Criterion's assertions cost microseconds even when they hold: too much for inner loops. */
static void require_ok(enum status status, const struct error *error)
{
    if (status != STATUS_OK) {
        cr_assert_fail("%s", error->message);
    }
}

struct graph arbitrary_graph(struct random *random, uint32_t most_vertices)
{
    struct error error;
    const uint32_t n = 2 + random_below(random, most_vertices - 1);
    struct graph graph = graph_empty(n);
    for (uint32_t left = random_below(random, 4 * n); left > 0; left--) {
        const vertex u = random_below(random, n);
        const vertex v = random_below(random, n);
        require_ok(graph_add_edge(&graph, u, v, &error), &error);
    }
    graph.source = random_below(random, n);
    graph.sink = (graph.source + 1 + random_below(random, n - 1)) % n;
    return graph;
}

static void draw_huge_capacities(struct graph *graph, struct random *random)
{
    const uint64_t shares = random_percent(random, 50) ? 1 : graph->edge_count;
    const edge first = random_below(random, graph->edge_count);
    amount left = INT64_MAX;
    for (uint32_t i = 1; i < graph->edge_count; i++) {
        const amount capacity = (amount)(random_next(random) % ((uint64_t)left / shares + 1));
        graph->capacity[(first + i) % graph->edge_count] = capacity;
        left -= capacity;
    }
    graph->capacity[first] = left;
}

void draw_capacities(struct graph *graph, enum capacity_kind kind, struct random *random)
{
    struct error error;
    if (kind == CAPACITIES_NONE) {
        return;
    }
    require_ok(graph_add_capacities(graph, &error), &error);
    if (kind == CAPACITIES_HUGE && graph->edge_count > 0) {
        draw_huge_capacities(graph, random);
        return;
    }
    const amount common = random_below(random, 4);
    for (edge e = 0; e < graph->edge_count; e++) {
        graph->capacity[e] = kind == CAPACITIES_EQUAL  ? common
                             : kind == CAPACITIES_TIED ? random_below(random, 4)
                                                       : 1 + random_below(random, 100);
    }
}

static void require_equal(const char *method, const char *what, uint32_t index, amount found,
                          amount expected)
{
    if (found != expected) {
        cr_assert_fail("%s: %s %" PRIu32 " has %" PRId64 ", not %" PRId64, method, what, index,
                       found, expected);
    }
}

struct stats assert_matches_definition(const char *method, const struct graph *graph,
                                       uint32_t wants, struct run *run)
{
    const struct workspace_mark mark = workspace_mark(&run->workspace);
    struct answer truth;
    struct answer answer;
    require_ok(method_run(method_by_name("per-edge"), graph, wants, run, &truth), &run->error);
    require_ok(method_run(method_by_name(method), graph, wants, run, &answer), &run->error);
    require_equal(method, "the flow to", graph->sink, answer.max_flow, truth.max_flow);
    for (edge e = 0; e < graph->edge_count; e++) {
        require_equal(method, "edge", e, vitality_of(&answer, e), vitality_of(&truth, e));
        require_equal(method, "the verdict on edge", e, answer.vital[e], truth.vital[e]);
    }
    for (vertex v = 0; v < graph->vertex_count && (wants & WANT_VERTICES) != 0; v++) {
        require_equal(method, "vertex", v, answer.vertex_vitality[v], truth.vertex_vitality[v]);
    }
    workspace_release(&run->workspace, mark);
    return run->stats;
}
