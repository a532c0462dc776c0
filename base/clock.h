/* Elapsed time. */
#ifndef BASE_CLOCK_H
#define BASE_CLOCK_H

#include <time.h>

static inline double clock_seconds(clockid_t which)
{
    struct timespec now;
    clock_gettime(which, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Seconds since a fixed moment in the past. */
static inline double wall_seconds(void)
{
    return clock_seconds(CLOCK_MONOTONIC);
}

#endif
