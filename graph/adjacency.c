#include "graph/adjacency.h"

#include <string.h>

enum status adjacency_build(const struct graph *graph, struct workspace *workspace,
                            struct adjacency *adjacency, struct error *error)
{
    uint32_t *start = TAKE_ZEROED(workspace, uint32_t, (size_t)graph->vertex_count + 1);
    vertex *head = TAKE(workspace, vertex, dart_count(graph));
    dart *darts = TAKE(workspace, dart, dart_count(graph));
    TRY(workspace_check(workspace, error));

    for (dart d = 0; d < dart_count(graph); d++) {
        start[graph->tail[d]]++;
    }
    for (vertex v = 0; v < graph->vertex_count; v++) {
        start[v + 1] += start[v];
    }
    for (dart d = dart_count(graph); d-- > 0;) {
        const uint32_t slot = --start[graph->tail[d]];
        head[slot] = head_of(graph, d);
        darts[slot] = d;
    }
    *adjacency = (struct adjacency){graph->vertex_count, start, head, darts};
    return STATUS_OK;
}

uint32_t breadth_first_search(const struct adjacency *adjacency, vertex *queue, uint32_t root_count,
                              uint32_t *distance)
{
    const uint32_t *start = adjacency->start;
    const vertex *head = adjacency->head;
    memset(distance, 0xff, adjacency->vertex_count * sizeof *distance);
    for (uint32_t i = 0; i < root_count; i++) {
        distance[queue[i]] = 0;
    }
    uint32_t reached = root_count;
    for (uint32_t i = 0; i < reached; i++) {
        const vertex v = queue[i];
        const uint32_t farther = distance[v] + 1;
        const uint32_t end = start[v + 1];
        for (uint32_t slot = start[v]; slot < end; slot++) {
            if (distance[head[slot]] == NONE) {
                distance[head[slot]] = farther;
                queue[reached++] = head[slot];
            }
        }
    }
    return reached;
}

enum status terminals_connected(const struct graph *graph, struct workspace *workspace,
                                bool *connected, struct error *error)
{
    struct adjacency adjacency;
    TRY(adjacency_build(graph, workspace, &adjacency, error));
    vertex *queue = TAKE(workspace, vertex, graph->vertex_count);
    uint32_t *distance = TAKE(workspace, uint32_t, graph->vertex_count);
    TRY(workspace_check(workspace, error));
    queue[0] = graph->source;
    breadth_first_search(&adjacency, queue, 1, distance);
    *connected = distance[graph->sink] != NONE;
    return STATUS_OK;
}
