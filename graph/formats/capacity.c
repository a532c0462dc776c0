/* Capacities: decimal numbers, read without rounding and scaled to a common power of ten. */
#include "graph/formats/reading.h"

/* digits * 10^exponent */
struct decimal {
    amount digits;
    int64_t exponent;
    bool negative;
    bool too_long;
};

/* Multiplies by 10^power; false on overflow. */
static bool shift(amount *value, int64_t power)
{
    for (; power > 0 && *value != 0; power--) {
        if (__builtin_mul_overflow(*value, 10, value)) {
            return false;
        }
    }
    return true;
}

static bool take_sign(struct span *text)
{
    return !take_prefix(text, "+") && take_prefix(text, "-");
}

/* Trailing zeros go to the exponent, so that 5.000 needs no decimals. */
static bool parse_decimal(struct span text, struct decimal *number)
{
    *number = (struct decimal){.negative = take_sign(&text)};
    int64_t zeros = 0;
    bool any_digit = false;
    bool past_point = false;
    for (; text.at < text.end && *text.at != 'e' && *text.at != 'E'; text.at++) {
        if (*text.at == '.' && !past_point) {
            past_point = true;
            continue;
        }
        if (!is_digit(*text.at)) {
            return false;
        }
        any_digit = true;
        number->exponent -= past_point;
        zeros++;
        if (*text.at != '0' && !number->too_long) {
            number->too_long =
                !shift(&number->digits, zeros) ||
                __builtin_add_overflow(number->digits, *text.at - '0', &number->digits);
            zeros = 0;
        }
    }
    number->exponent += zeros;
    if (take_prefix(&text, "e")) {
        const bool negative = take_sign(&text);
        uint64_t power = 0;
        if (!take_count(&text, &power) || !span_is_empty(text)) {
            return false;
        }
        power = power > INT32_MAX ? INT32_MAX : power;
        number->exponent += negative ? -(int64_t)power : (int64_t)power;
    }
    return any_digit;
}

static enum status overflow(const struct reading *reading, uint32_t decimals)
{
    if (decimals == 0) {
        return FAIL(reading->error, STATUS_LIMIT,
                    "the capacities overflow: their sum is above 2^63 - 1, which is the limit");
    }
    return FAIL(reading->error, STATUS_LIMIT,
                "the capacities overflow: in units of 10^-%" PRIu32
                " their sum is above 2^63 - 1, which is the limit; round them to fewer decimals",
                decimals);
}

/* Merging may yet bring the sum down, so this only remembers the line. */
static void watch_sum(struct reading *reading, bool fits)
{
    if (!fits && reading->overflow_line == 0) {
        reading->overflow_line = reading->stream.line;
    }
}

enum status capacity_scale(struct reading *reading, uint32_t decimals)
{
    struct graph *graph = &reading->graph;
    TRY(graph_add_capacities(graph, reading->error));
    if (decimals <= graph->decimals) {
        return STATUS_OK;
    }
    for (edge e = 0; e < graph->edge_count; e++) {
        if (!shift(&graph->capacity[e], decimals - graph->decimals)) {
            return overflow(reading, decimals);
        }
    }
    watch_sum(reading, shift(&reading->capacity_sum, decimals - graph->decimals));
    graph->decimals = decimals;
    return STATUS_OK;
}

enum status capacity_read(struct reading *reading, struct span text)
{
    struct graph *graph = &reading->graph;
    struct decimal number;
    if (span_is_empty(text)) {
        return MALFORMED(reading, "the edge has no capacity; --unit makes every capacity 1");
    }
    if (!parse_decimal(text, &number)) {
        return MALFORMED(reading, "the capacity '%s' is not a number such as 12, 2.5 or 1e6",
                         SHOWN(text));
    }
    if (number.negative && number.digits != 0) {
        return MALFORMED(reading, "the capacity %s is negative", SHOWN(text));
    }
    if (number.too_long || (number.digits != 0 && number.exponent < -MAX_DECIMALS)) {
        return FAIL(reading->error, STATUS_LIMIT,
                    "the capacity %s overflows: the limit is 63 bits and %d decimals", SHOWN(text),
                    MAX_DECIMALS);
    }
    const bool whole = number.digits == 0 || number.exponent >= 0;
    TRY(capacity_scale(reading, whole ? 0 : (uint32_t)-number.exponent));
    if (!shift(&number.digits, number.exponent + graph->decimals)) {
        return overflow(reading, graph->decimals);
    }
    graph->capacity[graph->edge_count - 1] = number.digits;
    watch_sum(reading, !__builtin_add_overflow(reading->capacity_sum, number.digits,
                                               &reading->capacity_sum));
    return STATUS_OK;
}

enum status capacity_wanted(const struct reading *reading, bool has_weights, bool *wanted)
{
    const char *name = wanted_capacity(reading);
    *wanted = name != NULL;
    if (*wanted && !has_weights) {
        return MALFORMED(reading, "--capacity %s: the edges of this file carry no numbers", name);
    }
    if (*wanted && !span_is_among(span_of(name), "weight value capacity length 3")) {
        return MALFORMED(reading,
                         "--capacity %s: each edge of this file has one number, which "
                         "--capacity weight takes",
                         name);
    }
    return STATUS_OK;
}

enum status capacity_finish(struct reading *reading)
{
    struct graph *graph = &reading->graph;
    if (graph->capacity == NULL) {
        return STATUS_OK;
    }
    bool all_one = graph->decimals == 0;
    amount sum = 0;
    for (edge e = 0; e < graph->edge_count; e++) {
        all_one = all_one && graph->capacity[e] == 1;
        if (__builtin_add_overflow(sum, graph->capacity[e], &sum)) {
            reading->stream.line = reading->overflow_line;
            return overflow(reading, graph->decimals);
        }
    }
    if (all_one && reading->listing != LISTING_EXACT) {
        free(graph->capacity);
        graph->capacity = NULL;
    }
    return STATUS_OK;
}
