/* Output files that appear whole or not at all. */
#ifndef BASE_OUTPUT_H
#define BASE_OUTPUT_H

#include <stdio.h>

#include "base/status.h"

struct output {
    FILE *stream;    /* write here; errors are noticed by output_close */
    char *path;      /* where the file ends up */
    char *temporary; /* beside it; NULL for standard output, a pipe or a device */
};

/* "-" is standard output. After a failure there is nothing to close. */
enum status output_open(struct output *output, const char *path, struct error *error);

/* `written` is the outcome of the writing. If it is STATUS_OK and every byte reached the disk, the
 * file takes its name; otherwise it is removed and an older file of that name stays as it was. */
enum status output_close(struct output *output, enum status written, struct error *error);

/* Like `mkdir -p`. */
enum status make_directories(const char *path, struct error *error);

#endif
