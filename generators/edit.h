/* Steps that change a graph and keep a plane one plane.
 *
 * They also take a graph without an embedding, unless said otherwise. Terminals, directions and
 * capacities are carried along; a new edge comes last and has capacity 1, and a new vertex comes
 * last. A step that adds or renumbers vertices drops the names, and one that adds a vertex drops
 * the coordinates. After a failure the graph can still be freed. */
#ifndef GENERATORS_EDIT_H
#define GENERATORS_EDIT_H

#include "base/random.h"
#include "graph/graph.h"

/* Where a new edge leaves a vertex: between the darts `after` and next[after]. `after` is NONE at
 * an isolated vertex. */
struct corner {
    vertex at;
    dart after;
};

static inline struct corner corner_after(const struct graph *graph, dart d)
{
    return (struct corner){graph->tail[d], d};
}

/* The next corner along the same face of a plane graph. */
static inline struct corner next_corner(const struct graph *graph, struct corner corner)
{
    return corner_after(graph, reverse(graph->next[corner.after]));
}

/* Makes room for `edge_count` edges in all and for their rotations. An edgeless graph becomes a
 * plane one by this call. */
enum status plane_reserve(struct graph *graph, uint64_t edge_count, struct error *error);

/* Everything but the names. The caller frees the copy, unless this fails. O(n + m). */
enum status graph_copy(const struct graph *graph, struct graph *copy, struct error *error);

/* ---- Growing, in amortised O(1) plus the darts moved ---- */

vertex add_vertex(struct graph *graph);

/* The corners must lie on one face, or in different components. They may be the same. */
enum status add_chord(struct graph *graph, struct corner from, struct corner to,
                      struct error *error);

/* An edge from the corner to a new vertex. */
enum status add_pendant(struct graph *graph, struct corner from, struct error *error);

/* For two darts of one vertex of a plane graph: moves the darts after `keep`, up to and with
 * `last`, to a new vertex, and adds an edge from the old vertex to the new. */
enum status split_vertex(struct graph *graph, dart keep, dart last, struct error *error);

/* Turns e = uv into e = uw and a new edge wv of the same capacity. O(degree of v). */
enum status subdivide_edge(struct graph *graph, edge e, struct error *error);

/* One chord, split or pendant edge at a random place of a plane graph that has a vertex. */
enum status grow_at_random(struct graph *graph, struct random *random, struct error *error);

/* ---- Shrinking: the last edge takes the number of the one that goes ---- */

/* O(degrees). */
void delete_edge(struct graph *graph, edge e);

/* Merges the ends and leaves one of them, never a terminal, isolated. A loop is deleted. Returns
 * false, and changes nothing, if the edge joins the two terminals. O(degrees), or O(m) without an
 * embedding. */
bool contract_edge(struct graph *graph, edge e);

/* Removes the isolated vertices, except terminals. The others keep their order. O(n + m). */
enum status drop_isolated_vertices(struct graph *graph, struct error *error);

/* ---- The whole graph, in O(n + m) ---- */

/* Swaps the ends of an edge, which turns an arc round. O(degrees). */
void flip_edge(struct graph *graph, edge e);

/* Reverses every rotation. */
enum status mirror_graph(struct graph *graph, struct error *error);

/* Replaces a plane graph by its dual, component by component. Darts keep their numbers and leave
 * the face that they lay on; faces are numbered by their lowest dart. The terminals are lost. */
enum status dualise_graph(struct graph *graph, struct error *error);

/* Lists each edge from its lower end, and sorts the edges by that end and then the other. For an
 * undirected graph in which few edges share a lower end: it sorts those by insertion. */
enum status sort_edges(struct graph *graph, struct error *error);

/* Numbers the vertices and edges at random, and if the graph is undirected flips edges at random.
 * Unless NULL, `new_vertex` and `new_edge` get the new number of each old one. */
enum status relabel_at_random(struct graph *graph, uint64_t seed, vertex *new_vertex,
                              edge *new_edge, struct error *error);

#endif
