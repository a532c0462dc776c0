#include "generators/decorate.h"

#include <inttypes.h>

#include "base/random.h"
#include "graph/adjacency.h"

/* A graph and its decoration often share a seed, and should not share their random numbers. */
static struct random stream_for(uint64_t seed, uint64_t purpose)
{
    struct random mixer = {seed ^ (purpose << 56)};
    return (struct random){random_next(&mixer)};
}

/* Turns every way into a terminal into a loop, so that no search takes a short cut through one. */
static void close_terminals(const struct graph *graph, struct adjacency *adjacency)
{
    for (uint32_t slot = 0; slot < dart_count(graph); slot++) {
        if (adjacency->head[slot] == graph->source || adjacency->head[slot] == graph->sink) {
            adjacency->head[slot] = graph->tail[adjacency->darts[slot]];
        }
    }
}

/* Sets height to the distance from the source less the distance from the sink. */
static enum status measure_heights(const struct graph *graph, int64_t *height,
                                   struct workspace *workspace, struct error *error)
{
    struct adjacency adjacency;
    TRY(adjacency_build(graph, workspace, &adjacency, error));
    close_terminals(graph, &adjacency);
    vertex *queue = TAKE(workspace, vertex, graph->vertex_count + 1);
    uint32_t *distance = TAKE(workspace, uint32_t, graph->vertex_count);
    TRY(workspace_check(workspace, error));
    for (int64_t sign = 1; sign >= -1; sign -= 2) {
        queue[0] = sign > 0 ? graph->source : graph->sink;
        breadth_first_search(&adjacency, queue, queue[0] != NONE, distance);
        for (vertex v = 0; v < graph->vertex_count; v++) {
            height[v] += sign * distance[v];
        }
    }
    return STATUS_OK;
}

/* Flips the marked edges in one pass, where one flip at a time would walk round a hub for each. */
static void flip_edges(struct graph *graph, const uint8_t *flipped)
{
    for (dart d = 0; graph->next != NULL && d < dart_count(graph); d++) {
        graph->next[d] ^= flipped[edge_of(graph->next[d])];
    }
    uint32_t *const arrays[] = {graph->tail, graph->next};
    for (size_t i = 0; i < 2 && arrays[i] != NULL; i++) {
        for (dart d = 0; d < dart_count(graph); d += 2) {
            const uint32_t first = arrays[i][d ^ flipped[edge_of(d)]];
            arrays[i][reverse(d)] = arrays[i][reverse(d) ^ flipped[edge_of(d)]];
            arrays[i][d] = first;
        }
    }
}

static enum status direct(struct graph *graph, uint32_t percent, struct random random,
                          struct workspace *workspace, struct error *error)
{
    int64_t *height = TAKE_ZEROED(workspace, int64_t, graph->vertex_count);
    uint8_t *flipped = TAKE(workspace, uint8_t, graph->edge_count);
    TRY(workspace_check(workspace, error));
    TRY(measure_heights(graph, height, workspace, error));
    for (edge e = 0; e < graph->edge_count; e++) {
        const vertex u = graph->tail[dart_of(e)];
        const vertex v = head_of(graph, dart_of(e));
        const bool forwards = u == graph->source || v == graph->sink;
        const bool backwards = v == graph->source || u == graph->sink;
        if (percent > 50 && (forwards || backwards)) {
            flipped[e] = backwards;
        } else if (height[u] == height[v]) {
            flipped[e] = random_percent(&random, 50);
        } else {
            flipped[e] = random_percent(&random, percent) == (height[u] > height[v]);
        }
    }
    flip_edges(graph, flipped);
    graph->directed = true;
    return STATUS_OK;
}

enum status direct_towards_sink(struct graph *graph, uint32_t percent, uint64_t seed,
                                struct error *error)
{
    struct workspace workspace = {0};
    const enum status status = direct(graph, percent, stream_for(seed, 1), &workspace, error);
    workspace_free(&workspace);
    return status;
}

enum status direct_at_random(struct graph *graph, uint64_t seed, struct error *error)
{
    static const uint32_t percents[] = {50, 60, 75, 90, 100};
    struct random random = stream_for(seed, 2);
    return direct_towards_sink(graph, percents[random_below(&random, 5)], seed, error);
}

static amount random_amount(struct random *random, amount least, amount most)
{
    return least + (amount)(random_next(random) % ((uint64_t)(most - least) + 1));
}

/* The most that every edge can have at once. */
static amount largest_capacity(const struct graph *graph)
{
    return INT64_MAX / (graph->edge_count == 0 ? 1 : graph->edge_count);
}

enum status give_capacities(struct graph *graph, amount least, amount most, uint64_t seed,
                            struct error *error)
{
    if (most > largest_capacity(graph)) {
        return FAIL(error, STATUS_LIMIT,
                    "capacities above %" PRId64 " on %" PRIu32 " edges could sum past 2^63 - 1",
                    largest_capacity(graph), graph->edge_count);
    }
    TRY(graph_add_capacities(graph, error));
    struct random random = stream_for(seed, 3);
    for (edge e = 0; e < graph->edge_count; e++) {
        graph->capacity[e] = random_amount(&random, least, most);
    }
    graph->decimals = 0;
    return STATUS_OK;
}

enum status give_awkward_capacities(struct graph *graph, uint64_t seed, struct error *error)
{
    const amount huge = largest_capacity(graph);
    const amount ranges[][2] = {{0, 1}, {0, 3},    {1, 2},           {1, 5},      {1, 100},
                                {7, 7}, {0, huge}, {huge - 2, huge}, {huge, huge}};
    struct random random = stream_for(seed, 4);
    const amount *range = ranges[random_below(&random, sizeof ranges / sizeof ranges[0])];
    TRY(give_capacities(graph, range[0], range[1], seed, error));

    const uint32_t outliers = random_percent(&random, 30) ? 15 : 0;
    for (edge e = 0; e < graph->edge_count; e++) {
        if (random_percent(&random, outliers)) {
            const amount extremes[] = {0, 1, huge};
            graph->capacity[e] = extremes[random_below(&random, 3)];
        }
    }
    return STATUS_OK;
}
