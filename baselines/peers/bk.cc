/* Boykov and Kolmogorov's max flow as a peer. As that library intends, an undirected edge is one
 * pair of arcs, and the edges at the terminals become the weights of their other ends. */
#include <memory>

/* The library's source is included, so that it is optimised as our code is. gcc warns about the way
 * it moves its pointers when a graph outgrows its room, which ours never does. */
#if defined(__GNUC__) && __GNUC__ >= 12
#pragma GCC diagnostic ignored "-Wuse-after-free"
#endif
#define MAXFLOW_INCLUDE_TEMPLATE_IMPLEMENTATION
#include <maxflow.h>

#include "baselines/peers/peer.h"

namespace
{

using Graph = maxflow::Graph<int, int, int>;

struct State {
    std::unique_ptr<Graph> graph;
    int direct = 0; /* edges from the source to the sink */
};

enum class Role {
    UNUSED, /* a loop, or an arc into the source or out of the sink */
    INNER,
    FROM_SOURCE,
    TO_SINK,
    DIRECT,
};

/* An edge, turned if it can be so that it leaves the source and enters the sink. */
struct Link {
    Role role;
    int from;
    int to;
    int sign; /* -1 if it was turned */
};

Link link_of(const request *request, int e)
{
    const peer_edge edge = request->edges[e];
    const bool backwards = edge.to == request->source || edge.from == request->sink;
    if (edge.from == edge.to || (backwards && request->directed)) {
        return {Role::UNUSED, edge.from, edge.to, 0};
    }
    const int from = backwards ? edge.to : edge.from;
    const int to = backwards ? edge.from : edge.to;
    const Role at_source = to == request->sink ? Role::DIRECT : Role::FROM_SOURCE;
    const Role elsewhere = to == request->sink ? Role::TO_SINK : Role::INNER;
    return {from == request->source ? at_source : elsewhere, from, to, backwards ? -1 : 1};
}

void prepare(void *opaque, const request *request)
{
    State &state = *static_cast<State *>(opaque);
    if (!state.graph) {
        state.graph = std::make_unique<Graph>(request->vertex_count, request->edge_count);
    }
    state.graph->reset();
    state.graph->add_node(request->vertex_count);
    state.direct = 0;
    for (int e = 0; e < request->edge_count; e++) {
        const Link link = link_of(request, e);
        if (link.role == Role::INNER) {
            state.graph->add_edge(link.from, link.to, 1, request->directed ? 0 : 1);
        } else if (link.role == Role::FROM_SOURCE) {
            state.graph->add_tweights(link.to, 1, 0);
        } else if (link.role == Role::TO_SINK) {
            state.graph->add_tweights(link.from, 0, 1);
        } else if (link.role == Role::DIRECT) {
            state.direct++;
        }
    }
}

int64_t solve(void *opaque, const request * /*request*/)
{
    State &state = *static_cast<State *>(opaque);
    return state.direct + state.graph->maxflow();
}

/* What is left of a vertex's weight says how many of its edges from the source, or if negative to
 * the sink, are idle. Returns whether the next such edge is in use. */
bool takes_flow(Graph &graph, int v, int sign)
{
    const int left = graph.get_trcap(v);
    if (left * sign > 0) {
        graph.set_trcap(v, left - sign);
    }
    return left * sign <= 0;
}

void find_flow(void *opaque, const request *request, int64_t *flow)
{
    Graph &graph = *static_cast<State *>(opaque)->graph;
    Graph::arc_id arc = graph.get_first_arc();
    for (int e = 0; e < request->edge_count; e++) {
        const Link link = link_of(request, e);
        if (link.role == Role::INNER) {
            flow[e] = 1 - graph.get_rcap(arc);
            arc = graph.get_next_arc(graph.get_next_arc(arc));
        } else if (link.role == Role::DIRECT ||
                   (link.role == Role::FROM_SOURCE && takes_flow(graph, link.to, 1)) ||
                   (link.role == Role::TO_SINK && takes_flow(graph, link.from, -1))) {
            flow[e] = link.sign;
        }
    }
}

} // namespace

int main(int argc, char **argv)
{
    State state;
    const peer bk = {prepare, solve, find_flow};
    peer_serve(argc, argv, &bk, &state);
    return 0;
}
