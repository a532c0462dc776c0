#include "graph/run.h"

#include <string.h>

#include "base/clock.h"

void run_start(struct run *run)
{
    run->stats = (struct stats){.pi_length = NONE, .tight_pairs = NONE};
    run->operations_before_step = 0;
    run->step_started = run->timed ? wall_seconds() : 0;
}

void run_end_step(struct run *run, const char *name)
{
    struct stats *stats = &run->stats;
    uint32_t i = 0;
    while (i < stats->step_count && i < MAX_STEPS - 1 && strcmp(stats->steps[i].name, name) != 0) {
        i++;
    }
    if (i == stats->step_count) {
        stats->steps[stats->step_count++] = (struct step){.name = name};
    }
    const double now = run->timed ? wall_seconds() : 0;
    stats->steps[i].seconds += now - run->step_started;
    stats->steps[i].operations += stats->operations - run->operations_before_step;
    run->step_started = now;
    run->operations_before_step = stats->operations;
}

void run_free(struct run *run)
{
    workspace_free(&run->workspace);
}
