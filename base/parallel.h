/* OpenMP where the compiler has it, and one thread where it does not. */
#ifndef BASE_PARALLEL_H
#define BASE_PARALLEL_H

#include <stdint.h>

#ifdef _OPENMP
#include <omp.h>

/* OMP(parallel for) stands for `#pragma omp parallel for`. */
#define OMP(...) OMP_PRAGMA(omp __VA_ARGS__)
#define OMP_PRAGMA(...) _Pragma(#__VA_ARGS__)

static inline uint32_t thread_number(void)
{
    return (uint32_t)omp_get_thread_num();
}

static inline uint32_t threads_available(void)
{
    return (uint32_t)omp_get_max_threads();
}
#else
#define OMP(...)

static inline uint32_t thread_number(void)
{
    return 0;
}

static inline uint32_t threads_available(void)
{
    return 1;
}
#endif

#endif
