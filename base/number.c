#include "base/number.h"

#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool parse_digits(const char *text, uint64_t *value)
{
    uint64_t sum = 0;
    for (const char *at = text; *at != '\0'; at++) {
        if (*at < '0' || *at > '9' || __builtin_mul_overflow(sum, 10, &sum) ||
            __builtin_add_overflow(sum, *at - '0', &sum)) {
            return false;
        }
    }
    *value = sum;
    return text[0] != '\0';
}

bool parse_count(const char *text, uint64_t *value)
{
    if (strncmp(text, "2^", 2) != 0) {
        return parse_digits(text, value);
    }
    uint64_t exponent = 0;
    if (!parse_digits(text + 2, &exponent) || exponent > 63) {
        return false;
    }
    *value = UINT64_C(1) << exponent;
    return true;
}

bool parse_real(const char *text, double *value)
{
    locale_t plain = newlocale(LC_ALL_MASK, "C", NULL);
    if (plain == NULL) {
        return false;
    }
    char *end = NULL;
    *value = strtod_l(text, &end, plain);
    freelocale(plain);
    return end != text && *end == '\0' && isfinite(*value);
}
