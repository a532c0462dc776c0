/* Strict parsing of numbers: the whole text, in range, whatever the locale. */
#ifndef BASE_NUMBER_H
#define BASE_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

/* Decimal digits, or a power written as 2^20. */
bool parse_count(const char *text, uint64_t *value);

/* A finite real number, with a point for its decimals. */
bool parse_real(const char *text, double *value);

#endif
