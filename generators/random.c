/* The `random` family: plane multigraphs for tests.
 *
 * Growth alone, with terminals anywhere, gives loops, bridges and cut vertices, but a tiny flow and
 * one tight pair. So most cases start as a cylinder instead, and are then damaged and grown. */
#include "generators/builders.h"
#include "generators/edit.h"
#include "generators/grid.h"

static enum status grow_to(uint32_t size, struct random *random, struct graph *graph,
                           struct error *error)
{
    while (graph->vertex_count < size) {
        TRY(grow_at_random(graph, random, error));
    }
    return STATUS_OK;
}

static void move_terminals(struct random *random, struct graph *graph)
{
    const uint32_t n = graph->vertex_count;
    graph->source = random_below(random, n);
    graph->sink = (graph->source + 1 + random_below(random, n - 1)) % n;
}

/* Contracts an edge at most vertices of degree 2. Neighbouring minimum cuts then share edges. */
static void smooth(struct random *random, struct graph *graph)
{
    for (edge e = graph->edge_count; e-- > 0;) {
        const dart d = dart_of(e);
        if (graph->next[d] != d && graph->next[graph->next[d]] == d && random_percent(random, 70)) {
            contract_edge(graph, e);
        }
    }
}

static enum status damage(uint32_t steps, struct random *random, struct graph *graph,
                          struct error *error)
{
    for (; steps > 0 && graph->edge_count > 0; steps--) {
        const uint32_t kind = random_below(random, 4);
        const edge e = random_below(random, graph->edge_count);
        if (kind == 0) {
            delete_edge(graph, e);
        } else if (kind == 1) {
            contract_edge(graph, e);
        } else {
            TRY(grow_at_random(graph, random, error));
        }
    }
    return STATUS_OK;
}

/* Dropping edges along a ring makes the minimum cuts on its two sides touch and leaves both
 * minimum. The other changes break ties. */
static enum status start_from_cylinder(uint32_t size, struct random *random, struct graph *graph,
                                       struct error *error)
{
    struct grid_shape shape = {.columns = 1 + random_below(random, rounded_root(size, 1) + 2)};
    shape.rows = size < 2 + shape.columns ? 1 : (size - 2) / shape.columns;
    shape.drop_along_percent = 20 * random_below(random, 4);
    shape.drop_across_percent = random_percent(random, 25) ? 15 : 0;
    shape.diagonal_percent = random_percent(random, 40) ? 10 + random_below(random, 50) : 0;
    TRY(build_grid(shape, random_next(random), graph, error));
    if (random_percent(random, 60)) {
        smooth(random, graph);
    }
    const uint32_t most_steps = random_percent(random, 50) ? size / 8 + 2 : size;
    TRY(damage(random_below(random, most_steps), random, graph, error));
    TRY(drop_isolated_vertices(graph, error));
    return grow_to(size, random, graph, error);
}

/* Deletes edges, which may part the terminals, and adds an isolated vertex. */
static void break_up(struct random *random, struct graph *graph)
{
    for (uint32_t i = random_below(random, graph->edge_count / 2 + 1); i > 0; i--) {
        delete_edge(graph, random_below(random, graph->edge_count));
    }
    add_vertex(graph);
}

enum status build_random(uint32_t size, uint64_t seed, struct graph *graph, struct error *error)
{
    /* The size is mixed in, so that one seed gives unrelated graphs at different sizes. */
    struct random random = {seed ^ ((uint64_t)size << 32)};
    const bool grown = size < 4 || random_percent(&random, 35);
    if (grown) {
        add_vertex(graph);
        TRY(grow_to(size < 2 ? 2 : size, &random, graph, error));
        for (uint32_t extra = random_below(&random, 3); extra > 0; extra--) {
            TRY(grow_at_random(graph, &random, error));
        }
    } else {
        TRY(start_from_cylinder(size, &random, graph, error));
    }
    if (random_percent(&random, 8)) {
        break_up(&random, graph);
    }
    if (grown || random_percent(&random, 10)) {
        move_terminals(&random, graph);
    }
    if (random_percent(&random, 50)) {
        TRY(mirror_graph(graph, error));
    }
    return relabel_at_random(graph, random_next(&random), NULL, NULL, error);
}
