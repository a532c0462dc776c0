#include "bench/verdict.h"

#include <math.h>

const char *const verdict_names[3] = {"inconclusive", "linear", "superlinear"};

/* As shares of the slope that a factor of log m has: growth that is surely above the first is
 * superlinear, and any other that is surely below the second is linear. */
static const double SURELY_GROWS = 1.0 / 3;
static const double SURELY_NO_LOGARITHM = 2.0 / 3;

/* Time per edge may grow this fast from caches alone: it doubles in four doublings. */
static const double CACHE_SLOPE = 0.25;

void trend_add(struct trend *trend, double edges, double cost_per_edge)
{
    if (!(cost_per_edge > 0 && isfinite(cost_per_edge) && edges >= 2)) {
        return;
    }
    trend->fewest_edges = trend->cost.count == 0 ? edges : fmin(trend->fewest_edges, edges);
    trend->most_edges = fmax(trend->most_edges, edges);
    moments_add(&trend->cost, log(edges), log(cost_per_edge));
    moments_add(&trend->logarithm, log(edges), log(log(edges)));
}

struct judgement judge(const struct trend *trend, enum basis basis)
{
    const struct estimate slope = moments_slope(&trend->cost);
    const double log_slope = moments_slope(&trend->logarithm).value;
    struct judgement judgement = {
        .verdict = VERDICT_INCONCLUSIVE,
        .sizes = trend->cost.count,
        .exponent = {1 + slope.value, 1 + slope.low, 1 + slope.high},
        .log_exponent = 1 + log_slope,
    };
    if (judgement.sizes < FEWEST_SIZES || trend->most_edges < LEAST_SPAN * trend->fewest_edges) {
        return judgement;
    }
    if (slope.low > (basis == BASIS_TIME ? CACHE_SLOPE : SURELY_GROWS * log_slope)) {
        judgement.verdict = VERDICT_SUPERLINEAR;
    } else if (slope.high < SURELY_NO_LOGARITHM * log_slope) {
        judgement.verdict = VERDICT_LINEAR;
    }
    return judgement;
}
