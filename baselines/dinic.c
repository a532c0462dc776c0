/* A phase labels the vertices with their distance to the sink, then sends a blocking flow down the
 * labels. Every labelled vertex starts the phase with a way to the sink, so dead ends are few. */
#include "baselines/dinic.h"

#include <string.h>

struct phase {
    uint32_t *distance; /* per vertex; NONE if not labelled, or found to be a dead end */
    uint32_t *passed;   /* per vertex: how many of its darts are of no more use in this phase */
    vertex *queue;
    dart *path;
};

/* Moves v's current dart on to one that leads a level down, and returns its slot or NONE. */
static inline uint32_t slot_downhill(const struct unit_flow *network, const struct phase *phase,
                                     vertex v, uint64_t *operations)
{
    const struct adjacency *adjacency = &network->adjacency;
    const uint32_t lower = phase->distance[v] - 1;
    const uint32_t first = adjacency->start[v] + phase->passed[v];
    const uint32_t end = adjacency->start[v + 1];
    uint32_t slot = first;
    while (slot < end && (phase->distance[adjacency->head[slot]] != lower ||
                          !has_room(network, adjacency->darts[slot]))) {
        slot++;
    }
    phase->passed[v] += slot - first;
    *operations += 1 + slot - first;
    return slot < end ? slot : NONE;
}

static uint64_t send_blocking_flow(struct unit_flow *network, const struct phase *phase)
{
    const struct graph *graph = network->graph;
    uint64_t operations = 0;
    uint32_t length = 0;
    vertex v = graph->source;
    while (network->value < network->ceiling) {
        const uint32_t slot = slot_downhill(network, phase, v, &operations);
        if (slot != NONE) {
            phase->path[length++] = network->adjacency.darts[slot];
            v = network->adjacency.head[slot];
        } else if (length > 0) {
            phase->distance[v] = NONE;
            v = graph->tail[phase->path[--length]];
        } else {
            break;
        }
        if (v == graph->sink) {
            operations += length;
            while (length > 0) {
                send_unit(network, phase->path[--length]);
            }
            network->value++;
            v = graph->source;
        }
    }
    return operations;
}

static enum status run_phases(struct unit_flow *network, struct run *run, uint32_t *phases)
{
    const uint32_t vertex_count = network->graph->vertex_count;
    struct phase phase;
    phase.distance = TAKE(&run->workspace, uint32_t, vertex_count);
    phase.passed = TAKE(&run->workspace, uint32_t, vertex_count);
    phase.queue = TAKE(&run->workspace, vertex, vertex_count);
    TRY(run_check_memory(run));
    phase.path = phase.queue; /* the two are never in use together */

    for (*phases = 0; network->value < network->ceiling; ++*phases) {
        memset(phase.distance, 0xff, vertex_count * sizeof *phase.distance);
        count_operations(run, vertex_count);
        label_from_sink(network, run, phase.distance, phase.queue);
        if (phase.distance[network->graph->source] == NONE) {
            break;
        }
        memset(phase.passed, 0, vertex_count * sizeof *phase.passed);
        count_operations(run, vertex_count + send_blocking_flow(network, &phase));
    }
    return STATUS_OK;
}

enum status dinic_maximise(struct unit_flow *network, struct run *run, uint32_t *phases)
{
    const struct workspace_mark mark = workspace_mark(&run->workspace);
    const enum status status = run_phases(network, run, phases);
    workspace_release(&run->workspace, mark);
    run_end_step(run, "blocking flows");
    return status;
}

enum status dinic_solve(const struct graph *graph, struct run *run, struct answer *answer)
{
    struct unit_flow network;
    uint32_t phases = 0;
    TRY(unit_flow_start(graph, run, answer, &network));
    TRY(dinic_maximise(&network, run, &phases));
    return unit_flow_finish(&network, run, answer);
}
