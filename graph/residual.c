/* An undirected edge without flow is residual both ways, so its ends are merged into one group
 * first. That usually leaves Tarjan's algorithm a far smaller graph. */
#include "graph/residual.h"

enum {
    /* Merging only saves time. It stops after this many steps per edge, which keeps it linear. */
    MERGE_STEPS_PER_EDGE = 3
};

/* The residual darts between different groups, by tail. */
struct quotient {
    uint32_t group_count;
    uint32_t *start;
    uint32_t *head;
};

/* With path halving. A parent is never above its child. */
static inline vertex find_root(vertex *parent, vertex v, uint64_t *steps)
{
    vertex above = parent[v];
    while (parent[above] != above) {
        parent[v] = parent[above];
        v = parent[v];
        above = parent[v];
        ++*steps;
    }
    return above;
}

static uint64_t merge_idle_edges(const struct graph *graph, const int8_t *flow, vertex *parent)
{
    const vertex *tail = graph->tail;
    const uint32_t edge_count = graph->edge_count;
    const uint64_t most_steps = MERGE_STEPS_PER_EDGE * (uint64_t)edge_count;
    uint64_t steps = 0;
    for (edge e = 0; e < edge_count && steps < most_steps; e++) {
        if (flow[e] == 0) {
            const vertex u = find_root(parent, tail[dart_of(e)], &steps);
            const vertex v = find_root(parent, tail[reverse(dart_of(e))], &steps);
            parent[u < v ? v : u] = u < v ? u : v;
        }
    }
    return edge_count + steps;
}

/* Numbers the groups and returns how many there are. */
static uint32_t find_groups(const struct graph *graph, const int8_t *flow, struct run *run,
                            uint32_t *group)
{
    const uint32_t vertex_count = graph->vertex_count;
    for (vertex v = 0; v < vertex_count; v++) {
        group[v] = v;
    }
    count_operations(run, vertex_count);
    if (graph->directed) {
        return vertex_count;
    }
    count_operations(run, merge_idle_edges(graph, flow, group) + vertex_count);
    uint32_t group_count = 0;
    for (vertex v = 0; v < vertex_count; v++) {
        group[v] = group[v] == v ? group_count++ : group[group[v]];
    }
    return group_count;
}

/* Lists the residual darts whose ends lie in different groups, and returns their number. */
static uint32_t list_crossing_darts(const struct graph *graph, const int8_t *flow,
                                    const uint32_t *group, dart *crossing)
{
    const vertex *tail = graph->tail;
    const uint32_t edge_count = graph->edge_count;
    uint32_t count = 0;
    for (edge e = 0; e < edge_count; e++) {
        const dart d = dart_of(e);
        if (group[tail[d]] == group[tail[reverse(d)]]) {
            continue;
        }
        crossing[count++] = flow[e] > 0 ? reverse(d) : d;
        if (flow[e] == 0 && !graph->directed) {
            crossing[count++] = reverse(d);
        }
    }
    return count;
}

static enum status build_quotient(const struct graph *graph, const int8_t *flow,
                                  const uint32_t *group, struct run *run, struct quotient *quotient)
{
    dart *crossing = TAKE(&run->workspace, dart, dart_count(graph));
    TRY(run_check_memory(run));
    const uint32_t count = list_crossing_darts(graph, flow, group, crossing);
    workspace_trim(&run->workspace, crossing, count * sizeof *crossing);
    uint32_t *start = TAKE_ZEROED(&run->workspace, uint32_t, (size_t)quotient->group_count + 1);
    uint32_t *head = TAKE(&run->workspace, uint32_t, count);
    TRY(run_check_memory(run));

    for (uint32_t i = 0; i < count; i++) {
        start[group[graph->tail[crossing[i]]]]++;
    }
    for (uint32_t g = 0; g < quotient->group_count; g++) {
        start[g + 1] += start[g];
    }
    for (uint32_t i = 0; i < count; i++) {
        head[--start[group[graph->tail[crossing[i]]]]] = group[head_of(graph, crossing[i])];
    }
    quotient->start = start;
    quotient->head = head;
    count_operations(run, graph->edge_count + 2 * ((uint64_t)count + quotient->group_count));
    return STATUS_OK;
}

struct frame {
    uint32_t group;
    uint32_t slot; /* the next one to look at */
    uint32_t low;  /* the least mark seen from the group's subtree */
};

/* Tarjan's algorithm. A mark is 0 before the visit, then the group's height on the stack, and at
 * last NONE minus the number of components that were finished earlier: above every height. */
struct tarjan {
    uint32_t *mark;
    uint32_t *stack;
    struct frame *frames;
    uint32_t next_mark; /* for the next component */
};

static void search_components(const struct quotient *quotient, struct tarjan *tarjan, uint32_t root)
{
    uint32_t *mark = tarjan->mark;
    uint32_t depth = 0;
    uint32_t height = 0;
    tarjan->stack[height++] = root;
    mark[root] = height;
    struct frame at = {root, quotient->start[root], height};
    for (;;) {
        if (at.slot < quotient->start[at.group + 1]) {
            const uint32_t next = quotient->head[at.slot];
            if (mark[next] == 0) {
                tarjan->frames[depth++] = at;
                tarjan->stack[height++] = next;
                mark[next] = height;
                at = (struct frame){next, quotient->start[next], height};
            } else {
                at.low = mark[next] < at.low ? mark[next] : at.low;
                at.slot++;
            }
            continue;
        }
        if (at.low == mark[at.group]) {
            while (height >= at.low) {
                mark[tarjan->stack[--height]] = tarjan->next_mark;
            }
            tarjan->next_mark--;
        }
        if (depth == 0) {
            return;
        }
        const uint32_t low = at.low;
        at = tarjan->frames[--depth];
        at.low = low < at.low ? low : at.low;
        at.slot++;
    }
}

static enum status number_components(const struct graph *graph, const int8_t *flow, struct run *run,
                                     uint32_t *component)
{
    uint32_t *group = component;
    struct quotient quotient = {.group_count = find_groups(graph, flow, run, group)};
    TRY(build_quotient(graph, flow, group, run, &quotient));
    struct tarjan tarjan = {.next_mark = NONE};
    tarjan.mark = TAKE_ZEROED(&run->workspace, uint32_t, quotient.group_count);
    tarjan.stack = TAKE(&run->workspace, uint32_t, quotient.group_count);
    tarjan.frames = TAKE(&run->workspace, struct frame, quotient.group_count);
    TRY(run_check_memory(run));

    search_components(&quotient, &tarjan, group[graph->source]);
    for (uint32_t g = 0; g < quotient.group_count; g++) {
        if (tarjan.mark[g] == 0) {
            search_components(&quotient, &tarjan, g);
        }
    }
    for (vertex v = 0; v < graph->vertex_count; v++) {
        component[v] = tarjan.mark[group[v]] - tarjan.next_mark - 1;
    }
    count_operations(run, 4 * (uint64_t)quotient.group_count +
                              quotient.start[quotient.group_count] + graph->vertex_count);
    return STATUS_OK;
}

enum status residual_components(const struct graph *graph, const int8_t *flow, struct run *run,
                                uint32_t *component)
{
    const struct workspace_mark mark = workspace_mark(&run->workspace);
    const enum status status = number_components(graph, flow, run, component);
    workspace_release(&run->workspace, mark);
    return status;
}

static enum status judge_edges(const struct graph *graph, const int8_t *flow, struct run *run,
                               uint8_t *vital)
{
    uint32_t *component = TAKE(&run->workspace, uint32_t, graph->vertex_count);
    TRY(run_check_memory(run));
    TRY(residual_components(graph, flow, run, component));
    if (component[graph->sink] >= component[graph->source]) {
        return FAIL(&run->error, STATUS_MISMATCH,
                    "the flow is not a maximum one: an augmenting path is left");
    }
    const vertex *tail = graph->tail;
    const uint32_t edge_count = graph->edge_count;
    for (edge e = 0; e < edge_count; e++) {
        const dart d = dart_of(e);
        vital[e] = flow[e] != 0 && component[tail[d]] != component[tail[reverse(d)]];
    }
    count_operations(run, edge_count);
    return STATUS_OK;
}

enum status residual_verdicts(const struct graph *graph, const int8_t *flow, struct run *run,
                              uint8_t *vital)
{
    const struct workspace_mark mark = workspace_mark(&run->workspace);
    const enum status status = judge_edges(graph, flow, run, vital);
    workspace_release(&run->workspace, mark);
    return status;
}
