/* summary.json: the verdicts for programs. docs/benchmark-files.md describes it. */
#include "bench/paths.h"
#include "plots/report.h"

static json_t *estimate_value(struct estimate estimate)
{
    const struct member members[] = {
        {"value", real_value(estimate.value)},
        {"low", real_value(estimate.low)},
        {"high", real_value(estimate.high)},
    };
    return OBJECT_OF(members);
}

static json_t *range_value(struct spread range)
{
    const struct member members[] = {
        {"least", real_value(range.low)},
        {"most", real_value(range.high)},
        {"at_largest", real_value(range.middle)},
    };
    return OBJECT_OF(members);
}

static json_t *scaling_entry(const struct study *study, const struct curve *curve)
{
    const bool counted = curve->basis == BASIS_COUNT;
    const struct sample *largest = sample_at(curve, largest_shared_size(curve, curve));
    const struct member members[] = {
        {"method", json_string(curve->first->method)},
        {"family", text_value(curve->first->workload)},
        {"verdict", json_string(verdict_names[curve->work.verdict])},
        {"judged_on", json_string(counted ? "operations" : "time")},
        {"directed", json_boolean(curve->subject->directed)},
        {"machine", text_value(curve->first->machine)},
        {"sizes", json_integer((json_int_t)curve->work.sizes)},
        {"most_edges", json_integer(largest == NULL ? 0 : largest->first->edges)},
        {"operations_per_edge",
         counted ? range_value(curve_range(curve, OPERATIONS)) : json_null()},
        {"operations_slope", counted ? estimate_value(curve->work.exponent) : json_null()},
        {"m_log_m_slope", real_value(curve->work.log_exponent)},
        {"time_slope", estimate_value(curve->time.exponent)},
        {"bfs_multiple", real_value(yardstick_multiple(study, curve))},
        {"space_verdict", counted ? json_string(verdict_names[curve->space.verdict]) : json_null()},
        {"bytes_per_edge", counted ? range_value(curve_range(curve, PEAK_BYTES)) : json_null()},
        {"bytes_slope", counted ? estimate_value(curve->space.exponent) : json_null()},
    };
    return OBJECT_OF(members);
}

static json_t *scaling_list(const struct study *study)
{
    json_t *list = json_array();
    for (size_t m = 0; m < study->method_count; m++) {
        for (size_t i = 0; i < study->subject_count; i++) {
            const struct curve *curve = judged_curve(study, &study->subjects[i], study->methods[m]);
            if (curve != NULL) {
                array_push(&list, scaling_entry(study, curve));
            }
        }
    }
    return list;
}

static json_t *outcome_counts(const struct claim *claim)
{
    struct member members[RESULT_COUNT];
    for (size_t i = 0; i < RESULT_COUNT; i++) {
        members[i] = (struct member){result_names[i], json_integer((json_int_t)claim->outcomes[i])};
    }
    return OBJECT_OF(members);
}

enum status write_summary_json(const struct report *report, struct error *error)
{
    struct path path;
    TRY(path_format(&path, error, "%s/summary.json", report->folder));
    const struct member members[] = {
        {"version", json_integer(SUMMARY_VERSION)},
        {"claim", json_string(standing_names[report->claim.standing] + strlen("claim "))},
        {"reason", text_value(report->claim.reason)},
        {"outcomes", outcome_counts(&report->claim)},
        {"scaling", scaling_list(&report->study)},
        {"context", report->context == NULL ? json_null() : json_incref(report->context)},
    };
    json_t *summary = OBJECT_OF(members);
    const enum status status =
        summary == NULL ? OUT_OF_MEMORY(error) : save_json(summary, path.text, error);
    json_decref(summary);
    return status;
}
