/* The fuzz targets. Each feeds the bytes to one parser, and aborts if a promise is broken. */
#ifndef VERIFY_FUZZ_TARGETS_H
#define VERIFY_FUZZ_TARGETS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct bytes {
    const uint8_t *data;
    size_t length;
};

/* `name` is the target's. */
typedef void target_function(const char *name, struct bytes bytes);

/* In graphs.c: the format of that name, or for "any" whichever is recognised. */
target_function fuzz_graph;

/* Aborts unless the promise holds. */
void require(bool holds, const char *promise);

#endif
