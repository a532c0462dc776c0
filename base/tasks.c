#include "base/tasks.h"

#include "base/parallel.h"

uint32_t workers_for(uint32_t count, uint32_t threads)
{
#ifndef _OPENMP
    threads = 1;
#endif
    const uint32_t workers = threads < count ? threads : count;
    return workers == 0 ? 1 : workers;
}

uint64_t run_tasks(task_function *task, void *context, uint32_t count, uint32_t workers)
{
    uint64_t operations = 0;
    if (workers == 1 || count == 1) {
        for (uint32_t i = 0; i < count; i++) {
            operations += task(context, 0, i);
        }
        return operations;
    }
    OMP(parallel for num_threads(workers) schedule(dynamic) reduction(+ : operations))
    for (uint32_t i = 0; i < count; i++) {
        operations += task(context, thread_number(), i);
    }
    return operations;
}
