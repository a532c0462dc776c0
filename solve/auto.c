#include "solve/auto.h"

#include "baselines/dinic.h"
#include "baselines/reroute.h"
#include "baselines/st_planar.h"
#include "solve/auto_paths.h"
#include "solve/embedding.h"

static enum status solve_unit_edges(const struct graph *graph, struct run *run,
                                    struct answer *answer)
{
    struct unit_flow network;
    bool maximum = false;
    TRY(unit_flow_start(graph, run, answer, &network));
    TRY(augment_within(&network, 100 * (uint64_t)graph->edge_count, run, &maximum));
    run->stats.route = "augmenting";
    if (!maximum) {
        uint32_t phases = 0;
        run->stats.route = "augmenting, then dinic";
        TRY(dinic_maximise(&network, run, &phases));
    }
    return unit_flow_finish(&network, run, answer);
}

/* For capacities or vertices. */
static enum status solve_amounts(const struct graph *graph, struct run *run, struct answer *answer)
{
    struct graph view = *graph;
    const enum status status = ensure_shared_face(&view, run);
    if (status == STATUS_OK) {
        run->stats.route = "st-planar";
        return st_planar_solve(&view, run, answer);
    }
    if (status != STATUS_DOMAIN) {
        return status;
    }
    if (graph->capacity != NULL) {
        run->stats.route = "reroute";
        return reroute_solve(graph, run, answer);
    }
    struct answer edges = *answer;
    edges.vertex_vitality = NULL;
    if (edges.flow == NULL) {
        edges.flow = TAKE_ZEROED(&run->workspace, int8_t, graph->edge_count);
        TRY(run_check_memory(run));
        count_operations(run, graph->edge_count);
    }
    const struct workspace_mark mark = workspace_mark(&run->workspace);
    TRY(solve_unit_edges(graph, run, &edges));
    workspace_release(&run->workspace, mark);
    answer->max_flow = edges.max_flow;
    return reroute_vertices(graph, edges.flow, run, answer->vertex_vitality);
}

enum status auto_solve(const struct graph *graph, struct run *run, struct answer *answer)
{
    if (graph->capacity != NULL || answer->vertex_vitality != NULL) {
        return solve_amounts(graph, run, answer);
    }
    return solve_unit_edges(graph, run, answer);
}
