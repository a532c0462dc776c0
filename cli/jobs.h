/* Splitting a command's work into shards that run as independent jobs. */
#ifndef CLI_JOBS_H
#define CLI_JOBS_H

#include <stdint.h>

#include "base/status.h"

enum {
    MOST_SHARDS = 100000
};

/* From "I/N", with 1 <= I <= N. NULL is the whole, 1/1. */
enum status parse_shard(const char *text, uint32_t *index, uint32_t *count, struct error *error);

/* A copy of the arguments for print_jobs, made before parse_options reorders them. The caller frees
 * it. NULL if memory ran out. */
char **copy_arguments(int argc, char *const *argv);

/* Prints `count` shell commands, one a line: this call without --jobs, each with its --shard, and
 * with `--out OUT` unless that is NULL. They may be run from any folder. */
enum status print_jobs(char *const *arguments, uint64_t count, const char *out,
                       struct error *error);

#endif
