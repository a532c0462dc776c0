/* LEMON's Preflow as a peer. Its first phase gives the value, and only that is on the clock; the
 * second turns the preflow into a flow. */
#include <algorithm>
#include <memory>
#include <vector>

#include <lemon/maps.h>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>

#include "baselines/peers/peer.h"

namespace
{

/* LEMON's most compact graph, and capacities that are a constant of the program. */
using Digraph = lemon::StaticDigraph;
using Ones = lemon::ConstMap<Digraph::Arc, lemon::Const<int, 1>>;
using Preflow = lemon::Preflow<Digraph, Ones>;

struct Arc {
    std::pair<int, int> ends;
    int edge;
    int sign; /* 1 along the edge, -1 against it */
};

struct State {
    std::vector<Arc> arcs; /* in the graph's order */
    Digraph graph;
    Ones capacity;
    std::unique_ptr<Preflow> preflow;
};

void prepare(void *opaque, const request *request)
{
    State &state = *static_cast<State *>(opaque);
    if (state.preflow) {
        return; /* each solve starts from the zero flow */
    }
    for (int e = 0; e < request->edge_count; e++) {
        const peer_edge edge = request->edges[e];
        if (edge.from != edge.to) {
            state.arcs.push_back({{edge.from, edge.to}, e, 1});
        }
        if (edge.from != edge.to && !request->directed) {
            state.arcs.push_back({{edge.to, edge.from}, e, -1});
        }
    }
    std::stable_sort(state.arcs.begin(), state.arcs.end(),
                     [](const Arc &a, const Arc &b) { return a.ends.first < b.ends.first; });
    std::vector<std::pair<int, int>> ends;
    ends.reserve(state.arcs.size());
    for (const Arc &arc : state.arcs) {
        ends.push_back(arc.ends);
    }
    state.graph.build(request->vertex_count, ends.begin(), ends.end());
    state.preflow = std::make_unique<Preflow>(
        state.graph, state.capacity, Digraph::node(request->source), Digraph::node(request->sink));
}

int64_t solve(void *opaque, const request * /*request*/)
{
    Preflow &preflow = *static_cast<State *>(opaque)->preflow;
    preflow.runMinCut();
    return preflow.flowValue();
}

void find_flow(void *opaque, const request * /*request*/, int64_t *flow)
{
    State &state = *static_cast<State *>(opaque);
    state.preflow->startSecondPhase();
    int number = 0;
    for (const Arc &arc : state.arcs) {
        flow[arc.edge] += int64_t{arc.sign} * state.preflow->flow(Digraph::arc(number++));
    }
}

} // namespace

int main(int argc, char **argv)
{
    State state;
    const peer lemon = {prepare, solve, find_flow};
    peer_serve(argc, argv, &lemon, &state);
    return 0;
}
