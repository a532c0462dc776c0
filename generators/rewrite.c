/* The steps of edit.h that touch the whole graph. */
#include <stdlib.h>
#include <string.h>

#include "generators/edit.h"
#include "graph/names.h"

/* Copies an optional array. Sets *failed if memory runs out. */
static void *duplicate(const void *array, size_t count, size_t size, bool *failed)
{
    if (array == NULL) {
        return NULL;
    }
    void *copy = malloc(count * size + 1);
    *failed |= copy == NULL;
    return copy == NULL ? NULL : memcpy(copy, array, count * size);
}

enum status graph_copy(const struct graph *graph, struct graph *copy, struct error *error)
{
    bool failed = false;
    *copy = *graph;
    copy->edge_room = graph->edge_count;
    copy->names = NULL;
    copy->tail = duplicate(graph->tail, dart_count(graph), sizeof(vertex), &failed);
    copy->next = duplicate(graph->next, dart_count(graph), sizeof(dart), &failed);
    copy->capacity = duplicate(graph->capacity, graph->edge_count, sizeof(amount), &failed);
    copy->position = duplicate(graph->position, graph->vertex_count, sizeof(struct point), &failed);
    if (failed) {
        graph_free(copy);
        return OUT_OF_MEMORY(error);
    }
    return STATUS_OK;
}

/* `old` is the graph as it was. It may be a view of it if no vertex moves up and no dart moves. */
static void renumber_vertices(struct graph *graph, const struct graph *old, const vertex *number)
{
    for (dart d = 0; d < dart_count(graph); d++) {
        graph->tail[d] = number[graph->tail[d]];
    }
    for (vertex v = 0; graph->position != NULL && v < old->vertex_count; v++) {
        if (number[v] != NONE) {
            graph->position[number[v]] = old->position[v];
        }
    }
    graph->source = graph->source == NONE ? NONE : number[graph->source];
    graph->sink = graph->sink == NONE ? NONE : number[graph->sink];
    names_free(graph->names);
    graph->names = NULL;
}

enum status drop_isolated_vertices(struct graph *graph, struct error *error)
{
    vertex *number = calloc((size_t)graph->vertex_count + 1, sizeof *number);
    if (number == NULL) {
        return OUT_OF_MEMORY(error);
    }
    for (dart d = 0; d < dart_count(graph); d++) {
        number[graph->tail[d]] = 1;
    }
    uint32_t kept = 0;
    for (vertex v = 0; v < graph->vertex_count; v++) {
        number[v] = number[v] != 0 || v == graph->source || v == graph->sink ? kept++ : NONE;
    }
    renumber_vertices(graph, graph, number);
    graph->vertex_count = kept;
    free(number);
    return STATUS_OK;
}

enum status mirror_graph(struct graph *graph, struct error *error)
{
    if (graph->next == NULL) {
        return STATUS_OK;
    }
    dart *previous = calloc((size_t)dart_count(graph) + 1, sizeof *previous);
    if (previous == NULL) {
        return OUT_OF_MEMORY(error);
    }
    for (dart d = 0; d < dart_count(graph); d++) {
        previous[graph->next[d]] = d;
    }
    free(graph->next);
    graph->next = previous;
    for (vertex v = 0; graph->position != NULL && v < graph->vertex_count; v++) {
        graph->position[v].x = -graph->position[v].x;
    }
    return STATUS_OK;
}

enum status dualise_graph(struct graph *graph, struct error *error)
{
    if (graph->next == NULL) {
        return FAIL(error, STATUS_INPUT, "a graph without an embedding has no dual");
    }
    for (dart d = 0; d < dart_count(graph); d += 2) {
        const dart along_face = graph->next[reverse(d)];
        graph->next[reverse(d)] = graph->next[d];
        graph->next[d] = along_face;
        graph->tail[d] = NONE;
        graph->tail[reverse(d)] = NONE;
    }
    graph->vertex_count = 0;
    graph->source = NONE;
    graph->sink = NONE;
    for (dart first = 0; first < dart_count(graph); first++) {
        const vertex v = graph->tail[first] == NONE ? add_vertex(graph) : NONE;
        for (dart d = first; graph->tail[d] == NONE; d = graph->next[d]) {
            graph->tail[d] = v;
        }
    }
    return STATUS_OK;
}

/* `image` holds the new number of each edge's first dart. */
static void renumber_darts(struct graph *graph, const struct graph *old, const dart *image)
{
    for (dart d = 0; d < dart_count(graph); d++) {
        const dart moved = image[edge_of(d)] ^ (d & 1);
        graph->tail[moved] = old->tail[d];
        if (graph->next != NULL) {
            graph->next[moved] = image[edge_of(old->next[d])] ^ (old->next[d] & 1);
        }
        if (graph->capacity != NULL) {
            graph->capacity[edge_of(moved)] = old->capacity[edge_of(d)];
        }
    }
}

static dart upward_dart(const struct graph *graph, edge e)
{
    return dart_of(e) + (graph->tail[dart_of(e)] > head_of(graph, dart_of(e)));
}

/* `start` is zeroed, with an entry per vertex and one more; the others have one per edge. */
static void find_sorted_places(const struct graph *graph, uint32_t *start, dart *sorted,
                               dart *image)
{
    for (edge e = 0; e < graph->edge_count; e++) {
        start[graph->tail[upward_dart(graph, e)] + 1]++;
    }
    for (vertex v = 0; v < graph->vertex_count; v++) {
        start[v + 1] += start[v];
    }
    for (edge e = 0; e < graph->edge_count; e++) {
        const dart d = upward_dart(graph, e);
        sorted[start[graph->tail[d]]++] = d;
    }
    for (uint32_t i = 1; i < graph->edge_count; i++) {
        const dart d = sorted[i];
        uint32_t place = i;
        while (place > 0 && graph->tail[sorted[place - 1]] == graph->tail[d] &&
               head_of(graph, sorted[place - 1]) > head_of(graph, d)) {
            sorted[place] = sorted[place - 1];
            place--;
        }
        sorted[place] = d;
    }
    for (edge e = 0; e < graph->edge_count; e++) {
        image[edge_of(sorted[e])] = dart_of(e) + (sorted[e] & 1);
    }
}

enum status sort_edges(struct graph *graph, struct error *error)
{
    struct graph old;
    TRY(graph_copy(graph, &old, error));
    dart *image = calloc((size_t)dart_count(graph) + graph->vertex_count + 1, sizeof *image);
    const enum status status = image == NULL ? OUT_OF_MEMORY(error) : STATUS_OK;
    if (status == STATUS_OK) {
        find_sorted_places(graph, image + dart_count(graph), image + graph->edge_count, image);
        renumber_darts(graph, &old, image);
    }
    free(image);
    graph_free(&old);
    return status;
}

static void relabel(struct graph *graph, const struct graph *old, uint64_t seed, vertex *new_vertex,
                    edge *new_edge)
{
    struct random random = {seed};
    random_permutation(&random, new_vertex, graph->vertex_count);
    random_permutation(&random, new_edge, graph->edge_count);
    for (edge e = 0; e < graph->edge_count; e++) {
        new_edge[e] = dart_of(new_edge[e]) + (!graph->directed && random_percent(&random, 50));
    }
    renumber_darts(graph, old, new_edge);
    renumber_vertices(graph, old, new_vertex);
    for (edge e = 0; e < graph->edge_count; e++) {
        new_edge[e] = edge_of(new_edge[e]);
    }
}

enum status relabel_at_random(struct graph *graph, uint64_t seed, vertex *new_vertex,
                              edge *new_edge, struct error *error)
{
    struct graph old;
    TRY(graph_copy(graph, &old, error));
    uint32_t *room = calloc((size_t)graph->vertex_count + graph->edge_count + 1, sizeof *room);
    const enum status status = room == NULL ? OUT_OF_MEMORY(error) : STATUS_OK;
    if (status == STATUS_OK) {
        relabel(graph, &old, seed, new_vertex == NULL ? room : new_vertex,
                new_edge == NULL ? room + graph->vertex_count : new_edge);
    }
    free(room);
    graph_free(&old);
    return status;
}
