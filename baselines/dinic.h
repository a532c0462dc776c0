/* `dinic`: Dinic's maximum flow, then the residual components. Any graph with unit capacities,
 * directed or not, in O(m^1.5) (Karzanov 1973; Even and Tarjan 1975). */
#ifndef BASELINES_DINIC_H
#define BASELINES_DINIC_H

#include "baselines/unit_flow.h"

method_function dinic_solve;

/* Makes any feasible flow a maximum one, and says in how many blocking flows. */
enum status dinic_maximise(struct unit_flow *network, struct run *run, uint32_t *phases);

#endif
