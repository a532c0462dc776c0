#include "base/workspace.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* Under AddressSanitizer only taken bytes are addressable, with a gap after each array. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SANITIZED 1
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(SANITIZED)
#include <sanitizer/asan_interface.h>
enum {
    GAP = 64
};
#else
#define ASAN_POISON_MEMORY_REGION(address, size) ((void)(address), (void)(size))
#define ASAN_UNPOISON_MEMORY_REGION(address, size) ((void)(address), (void)(size))
enum {
    GAP = 0
};
#endif

enum {
    CACHE_LINE = 64,
    SMALLEST_CHUNK = 1 << 16,
    HUGE_PAGE = 1 << 21,
    /* A new chunk has room for this many arrays like the one that asked for it. Pages that are
     * never touched cost address space only. */
    HEADROOM = GAP == 0 ? 8 : 1,
};

struct chunk {
    struct chunk *next;
    char *memory;
    size_t size;
};

static size_t round_up(size_t bytes, size_t unit)
{
    return (bytes + unit - 1) / unit * unit;
}

static void free_chunks(struct chunk *chunk)
{
    while (chunk != NULL) {
        struct chunk *next = chunk->next;
        ASAN_UNPOISON_MEMORY_REGION(chunk->memory, chunk->size);
        munmap(chunk->memory, chunk->size);
        free(chunk);
        chunk = next;
    }
}

static struct chunk *map_chunk(size_t size)
{
    size = round_up(size, size < HUGE_PAGE ? SMALLEST_CHUNK : HUGE_PAGE);
    struct chunk *chunk = malloc(sizeof *chunk);
    if (chunk == NULL) {
        return NULL;
    }
    char *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) {
        free(chunk);
        return NULL;
    }
#ifdef MADV_HUGEPAGE
    madvise(memory, size, MADV_HUGEPAGE); /* only advice: a refusal changes nothing */
#endif
    ASAN_POISON_MEMORY_REGION(memory, size);
    *chunk = (struct chunk){.memory = memory, .size = size};
    return chunk;
}

/* Moves the top to the start of a chunk of at least `bytes`. */
static bool advance(struct workspace *workspace, size_t bytes)
{
    struct chunk *current = workspace->top.chunk;
    struct chunk **spare = current == NULL ? &workspace->first : &current->next;
    if (*spare == NULL || (*spare)->size < bytes) {
        free_chunks(*spare);
        *spare = map_chunk(HEADROOM * bytes + 1);
        if (*spare == NULL) {
            *spare = map_chunk(bytes + 1);
        }
        if (*spare == NULL) {
            return false;
        }
    }
    workspace->top.chunk = *spare;
    workspace->top.offset = 0;
    return true;
}

void *workspace_take(struct workspace *workspace, size_t count, size_t size)
{
    struct workspace_mark *top = &workspace->top;
    size_t bytes = 0;
    const bool absurd = __builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 16;
    const bool injected = workspace->fail_countdown != 0 && --workspace->fail_countdown == 0;
    const size_t padded = round_up(bytes + GAP, CACHE_LINE);
    const bool fits = top->chunk != NULL && padded <= top->chunk->size - top->offset;
    if (absurd || injected || !(fits || advance(workspace, padded))) {
        workspace->failed = true;
        return NULL;
    }
    char *array = top->chunk->memory + top->offset;
    top->offset += padded;
    top->bytes += padded;
    if (top->bytes > workspace->peak_bytes) {
        workspace->peak_bytes = top->bytes;
    }
    ASAN_UNPOISON_MEMORY_REGION(array, bytes);
    return array;
}

void *workspace_take_zeroed(struct workspace *workspace, size_t count, size_t size)
{
    void *array = workspace_take(workspace, count, size);
    return array == NULL ? NULL : memset(array, 0, count * size);
}

enum status workspace_check(struct workspace *workspace, struct error *error)
{
    const bool failed = workspace->failed;
    workspace->failed = false;
    return failed ? OUT_OF_MEMORY(error) : STATUS_OK;
}

void workspace_trim(struct workspace *workspace, const void *array, size_t bytes)
{
    struct workspace_mark mark = workspace->top;
    const size_t start = (size_t)((const char *)array - mark.chunk->memory);
    const size_t end = start + round_up(bytes + GAP, CACHE_LINE);
    mark.bytes -= mark.offset - end;
    mark.offset = end;
    ASAN_POISON_MEMORY_REGION((const char *)array + bytes, end - start - bytes);
    workspace_release(workspace, mark);
}

static void poison_above(const struct workspace *workspace, struct workspace_mark mark)
{
    size_t start = mark.offset;
    for (const struct chunk *chunk = mark.chunk == NULL ? workspace->first : mark.chunk;
         chunk != workspace->top.chunk->next; chunk = chunk->next) {
        const size_t end = chunk == workspace->top.chunk ? workspace->top.offset : chunk->size;
        ASAN_POISON_MEMORY_REGION(chunk->memory + start, end - start);
        start = 0;
    }
}

void workspace_release(struct workspace *workspace, struct workspace_mark mark)
{
    if (GAP != 0 && workspace->top.chunk != NULL) {
        poison_above(workspace, mark);
    }
    workspace->top = mark;
}

void workspace_free(struct workspace *workspace)
{
    free_chunks(workspace->first);
    *workspace = (struct workspace){0};
}
