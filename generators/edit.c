/* The local steps of edit.h; rewrite.c has those that touch the whole graph. */
#include "generators/edit.h"

#include <malloc.h>
#include <stdlib.h>

#include "graph/names.h"
#include "graph/rotation.h"

enum {
    LONGEST_WALK = 12 /* of a random step along a face or round a vertex, to keep it O(1) */
};

enum status plane_reserve(struct graph *graph, uint64_t edge_count, struct error *error)
{
    TRY(graph_reserve(graph, edge_count, error));
    /* edge_room says nothing of `next`, so the allocator is asked. */
    const size_t bytes = (2 * (size_t)graph->edge_room + 1) * sizeof(dart);
    if (malloc_usable_size(graph->next) >= bytes) {
        return STATUS_OK;
    }
    dart *next = realloc(graph->next, bytes);
    if (next == NULL) {
        return OUT_OF_MEMORY(error);
    }
    graph->next = next;
    return STATUS_OK;
}

vertex add_vertex(struct graph *graph)
{
    names_free(graph->names);
    graph->names = NULL;
    free(graph->position);
    graph->position = NULL;
    return graph->vertex_count++;
}

enum status add_chord(struct graph *graph, struct corner from, struct corner to,
                      struct error *error)
{
    const dart d = dart_count(graph);
    TRY(graph_add_edge(graph, from.at, to.at, error));
    if (graph->next != NULL) {
        TRY(plane_reserve(graph, graph->edge_count, error));
        rotation_insert(graph->next, from.after, d);
        const bool lone_loop = to.after == NONE && to.at == from.at;
        rotation_insert(graph->next, lone_loop ? d : to.after, reverse(d));
    }
    return STATUS_OK;
}

enum status add_pendant(struct graph *graph, struct corner from, struct error *error)
{
    return add_chord(graph, from, (struct corner){add_vertex(graph), NONE}, error);
}

/* Exchanges what follows a and b: joins their two cycles, or splits their one. */
static void splice(dart *next, dart a, dart b)
{
    const dart after_a = next[a];
    next[a] = next[b];
    next[b] = after_a;
}

static void set_tails(struct graph *graph, dart first, vertex v)
{
    dart d = first;
    do {
        graph->tail[d] = v;
        d = graph->next[d];
    } while (d != first);
}

enum status split_vertex(struct graph *graph, dart keep, dart last, struct error *error)
{
    if (keep == last) {
        return add_pendant(graph, corner_after(graph, keep), error);
    }
    splice(graph->next, keep, last);
    set_tails(graph, last, add_vertex(graph));
    return add_chord(graph, corner_after(graph, keep), corner_after(graph, last), error);
}

/* Takes d out of its rotation. Returns the dart that was before it, or NONE if it was alone. */
static dart unlink_dart(struct graph *graph, dart d)
{
    if (graph->next == NULL || graph->next[d] == d) {
        return NONE;
    }
    const dart previous = rotation_previous(graph->next, d);
    splice(graph->next, previous, d);
    return previous;
}

enum status subdivide_edge(struct graph *graph, edge e, struct error *error)
{
    const dart back = reverse(dart_of(e));
    const struct corner far = {graph->tail[back], unlink_dart(graph, back)};
    graph->tail[back] = add_vertex(graph);
    TRY(add_chord(graph, corner_after(graph, back), far, error));
    if (graph->capacity != NULL) {
        graph->capacity[graph->edge_count - 1] = graph->capacity[e];
    }
    return STATUS_OK;
}

enum status grow_at_random(struct graph *graph, struct random *random, struct error *error)
{
    const uint32_t kind = random_below(random, 100);
    if (graph->edge_count == 0) {
        const struct corner alone = {0, NONE};
        TRY(plane_reserve(graph, 1, error));
        return kind < 20 ? add_chord(graph, alone, alone, error) : add_pendant(graph, alone, error);
    }
    const struct corner from = corner_after(graph, random_below(random, dart_count(graph)));
    struct corner to = from;
    const bool chord = kind < 55;
    for (uint32_t steps = random_below(random, LONGEST_WALK); steps > 0; steps--) {
        to = chord ? next_corner(graph, to) : corner_after(graph, graph->next[to.after]);
    }
    if (chord) {
        return add_chord(graph, from, to, error);
    }
    return kind < 92 ? split_vertex(graph, from.after, to.after, error)
                     : add_pendant(graph, from, error);
}

/* Gives a dart the number `to`, which no rotation holds. */
static void move_dart(struct graph *graph, dart from, dart to)
{
    graph->tail[to] = graph->tail[from];
    if (graph->next != NULL) {
        rotation_insert(graph->next, unlink_dart(graph, from), to);
    }
}

void delete_edge(struct graph *graph, edge e)
{
    unlink_dart(graph, dart_of(e));
    unlink_dart(graph, reverse(dart_of(e)));
    const edge last = --graph->edge_count;
    if (e != last) {
        move_dart(graph, dart_of(last), dart_of(e));
        move_dart(graph, reverse(dart_of(last)), reverse(dart_of(e)));
        if (graph->capacity != NULL) {
            graph->capacity[e] = graph->capacity[last];
        }
    }
}

static bool is_terminal(const struct graph *graph, vertex v)
{
    return v == graph->source || v == graph->sink;
}

bool contract_edge(struct graph *graph, edge e)
{
    const dart d = dart_of(e) + is_terminal(graph, head_of(graph, dart_of(e)));
    const vertex stays = graph->tail[d];
    const vertex goes = head_of(graph, d);
    if (stays != goes && is_terminal(graph, goes)) {
        return false;
    }
    if (graph->next == NULL) {
        for (dart other = 0; other < dart_count(graph); other++) {
            graph->tail[other] = graph->tail[other] == goes ? stays : graph->tail[other];
        }
    } else if (stays != goes) {
        set_tails(graph, reverse(d), stays);
        splice(graph->next, d, reverse(d));
    }
    delete_edge(graph, e);
    return true;
}

void flip_edge(struct graph *graph, edge e)
{
    const dart d = dart_of(e);
    const vertex u = graph->tail[d];
    const vertex v = head_of(graph, d);
    graph->tail[d] = v;
    graph->tail[reverse(d)] = u;
    if (graph->next != NULL && u != v) {
        const dart at_u = unlink_dart(graph, d);
        const dart at_v = unlink_dart(graph, reverse(d));
        rotation_insert(graph->next, at_v, d);
        rotation_insert(graph->next, at_u, reverse(d));
    }
}
