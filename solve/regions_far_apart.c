/* Choosing terminals by seed, for a graph that comes without any. */
#include "solve/regions.h"

#include "base/random.h"
#include "graph/adjacency.h"

enum {
    DISTANCE_PER_RADIUS = 8
};

/* Leaves the vertices in `order`, component by component, and gives the largest one's range. */
static void find_largest_component(const struct adjacency *adjacency, bool *seen, vertex *order,
                                   uint32_t *first, uint32_t *size)
{
    uint32_t reached = 0;
    for (vertex root = 0; root < adjacency->vertex_count; root++) {
        const uint32_t start = reached;
        if (!seen[root]) {
            seen[root] = true;
            order[reached++] = root;
        }
        for (uint32_t i = start; i < reached; i++) {
            const uint32_t end = adjacency->start[order[i] + 1];
            for (uint32_t slot = adjacency->start[order[i]]; slot < end; slot++) {
                if (!seen[adjacency->head[slot]]) {
                    seen[adjacency->head[slot]] = true;
                    order[reached++] = adjacency->head[slot];
                }
            }
        }
        if (reached - start > *size) {
            *first = start;
            *size = reached - start;
        }
    }
}

static enum status choose(const struct graph *graph, struct random *random, struct far_pair *pair,
                          struct workspace *workspace, struct error *error)
{
    struct adjacency adjacency;
    TRY(adjacency_build(graph, workspace, &adjacency, error));
    bool *seen = TAKE_ZEROED(workspace, bool, graph->vertex_count);
    vertex *order = TAKE(workspace, vertex, graph->vertex_count);
    uint32_t *distance = TAKE(workspace, uint32_t, graph->vertex_count);
    TRY(workspace_check(workspace, error));

    uint32_t first = 0;
    uint32_t size = 0;
    find_largest_component(&adjacency, seen, order, &first, &size);
    if (size < 2) {
        return FAIL(error, STATUS_INPUT, "no edge joins two vertices, so none can be terminals");
    }
    order[0] = order[first + random_below(random, size)];
    breadth_first_search(&adjacency, order, 1, distance);

    const uint32_t farthest = distance[order[size - 1]];
    uint32_t first_far = size - 1;
    while (distance[order[first_far - 1]] >= farthest - farthest / 4) {
        first_far--;
    }
    const vertex sink = order[first_far + random_below(random, size - first_far)];
    *pair = (struct far_pair){order[0], sink, distance[sink], distance[sink] / DISTANCE_PER_RADIUS};
    return STATUS_OK;
}

enum status regions_far_apart(const struct graph *graph, uint64_t seed, struct far_pair *pair,
                              struct error *error)
{
    struct random random = {seed};
    struct workspace workspace = {0};
    const enum status status = choose(graph, &random, pair, &workspace, error);
    workspace_free(&workspace);
    return status;
}
