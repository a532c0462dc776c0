/* Scratch memory, used as a stack: take arrays, then release back to a mark. The pages stay mapped,
 * so a second solve in the same workspace allocates nothing. One workspace serves one thread.
 *
 * A zeroed struct is an empty workspace. A failed take returns NULL and is remembered, so several
 * takes share one check:
 *
 *     vertex *queue = TAKE(workspace, vertex, n);
 *     uint32_t *distance = TAKE(workspace, uint32_t, n);
 *     TRY(workspace_check(workspace, error));
 */
#ifndef BASE_WORKSPACE_H
#define BASE_WORKSPACE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/status.h"

struct chunk;

struct workspace_mark {
    struct chunk *chunk;
    size_t offset; /* of the first free byte in that chunk */
    size_t bytes;  /* taken and not released, over all chunks */
};

struct workspace {
    struct chunk *first;
    struct workspace_mark top;
    size_t peak_bytes; /* the most that was taken at once */
    bool failed;
    uint64_t fail_countdown; /* for tests: when not 0, the take with this number fails */
};

/* Uninitialised room for `count` items; NULL only on failure, even for a count of 0. */
void *workspace_take(struct workspace *workspace, size_t count, size_t size);
void *workspace_take_zeroed(struct workspace *workspace, size_t count, size_t size);

#define TAKE(workspace, type, count) ((type *)workspace_take(workspace, count, sizeof(type)))
#define TAKE_ZEROED(workspace, type, count)                                                        \
    ((type *)workspace_take_zeroed(workspace, count, sizeof(type)))

/* STATUS_LIMIT if a take has failed since the last check. */
enum status workspace_check(struct workspace *workspace, struct error *error);

/* Cuts the most recent take, `array`, down to `bytes`: for arrays sized by an upper bound. */
void workspace_trim(struct workspace *workspace, const void *array, size_t bytes);

static inline struct workspace_mark workspace_mark(const struct workspace *workspace)
{
    return workspace->top;
}

/* Gives back everything taken since the mark. */
void workspace_release(struct workspace *workspace, struct workspace_mark mark);

/* Returns the memory to the system and leaves an empty workspace. */
void workspace_free(struct workspace *workspace);

#endif
