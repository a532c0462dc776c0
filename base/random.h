/* Seeded random numbers that are the same on every machine: Steele, Lea and Flood's SplitMix64.
 * Start one with `struct random random = {seed};`. Draw at most once per expression: C leaves the
 * order of operands and arguments to the compiler. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

struct random {
    uint64_t state;
};

static inline uint64_t random_next(struct random *random)
{
    random->state += UINT64_C(0x9e3779b97f4a7c15);
    uint64_t mixed = random->state;
    mixed = (mixed ^ (mixed >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    mixed = (mixed ^ (mixed >> 27)) * UINT64_C(0x94d049bb133111eb);
    return mixed ^ (mixed >> 31);
}

/* In [0, bound), for a bound above 0. The bias is below 2^-32. */
static inline uint32_t random_below(struct random *random, uint32_t bound)
{
    return (uint32_t)(random_next(random) % bound);
}

static inline bool random_percent(struct random *random, uint32_t percent)
{
    return random_below(random, 100) < percent;
}

/* Fills `order` with a random permutation of 0 .. count - 1. */
static inline void random_permutation(struct random *random, uint32_t *order, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t j = random_below(random, i + 1);
        order[i] = j == i ? i : order[j];
        order[j] = i;
    }
}

#endif
