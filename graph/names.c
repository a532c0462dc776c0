/* Names lie end to end in one block. Small numbers, the usual names, are found in an array indexed
 * by the number; the others in a hash table with a random key. */
#include "graph/names.h"

#include <inttypes.h>
#include <sys/random.h>
#include <time.h>

#include "base/buffer.h"
#include "base/siphash.h"

/* The array may have this many entries, and this many more for each name. */
#define FREE_NUMBERS 65536
#define NUMBERS_PER_NAME 8

struct slot {
    uint32_t hash;
    vertex owner; /* NONE if the slot is free */
};

struct names {
    uint32_t count;
    struct buffer text;      /* each name with its NUL */
    struct buffer starts;    /* size_t per vertex */
    struct buffer by_number; /* vertex per number; NONE if unused or in the hash table */
    uint32_t least_hashed;   /* the least number in the hash table */
    struct slot *slots;      /* linear probing, at most half full */
    uint32_t slot_count;     /* 0 or a power of two */
    uint32_t hashed_count;
    uint64_t key[2];
};

static const char *text_of(const struct names *names, vertex v)
{
    return (const char *)names->text.data + ((const size_t *)names->starts.data)[v];
}

/* NONE unless the name is a number below NONE in its usual spelling: 007 is not 7. */
static uint32_t number_of(const char *name, size_t length)
{
    if (length == 0 || length > 10 || (name[0] == '0' && length > 1)) {
        return NONE;
    }
    uint64_t number = 0;
    for (size_t i = 0; i < length; i++) {
        if (name[i] < '0' || name[i] > '9') {
            return NONE;
        }
        number = 10 * number + (uint64_t)(name[i] - '0');
    }
    return number < NONE ? (uint32_t)number : NONE;
}

/* The name's slot, or the free one where it belongs. */
static struct slot *probe(const struct names *names, const char *name, size_t length, uint32_t hash)
{
    for (uint32_t i = hash;; i++) {
        struct slot *slot = &names->slots[i & (names->slot_count - 1)];
        if (slot->owner == NONE) {
            return slot;
        }
        if (slot->hash == hash) {
            const char *text = text_of(names, slot->owner);
            if (strncmp(text, name, length) == 0 && text[length] == '\0') {
                return slot;
            }
        }
    }
}

static vertex find(const struct names *names, const char *name, size_t length, uint32_t number)
{
    const vertex *by_number = names->by_number.data;
    if (number < names->by_number.length / sizeof(vertex) && by_number[number] != NONE) {
        return by_number[number];
    }
    if (names->slot_count == 0 || number < names->least_hashed) {
        return NONE;
    }
    return probe(names, name, length, (uint32_t)siphash(names->key, name, length))->owner;
}

vertex names_find(const struct names *names, const char *name, size_t length)
{
    return names == NULL ? NONE : find(names, name, length, number_of(name, length));
}

static void choose_key(struct names *names)
{
    if (getrandom(names->key, sizeof names->key, GRND_NONBLOCK) != sizeof names->key) {
        struct timespec now;
        clock_gettime(CLOCK_REALTIME, &now);
        names->key[0] = (uint64_t)now.tv_nsec;
        names->key[1] = (uintptr_t)names;
    }
}

static enum status double_slots(struct names *names, struct error *error)
{
    const uint32_t count = names->slot_count == 0 ? 64 : 2 * names->slot_count;
    struct slot *slots = reallocarray(NULL, count, sizeof *slots);
    if (slots == NULL) {
        return OUT_OF_MEMORY(error);
    }
    memset(slots, 0xff, count * sizeof *slots);
    for (uint32_t old = 0; old < names->slot_count; old++) {
        if (names->slots[old].owner != NONE) {
            uint32_t i = names->slots[old].hash;
            while (slots[i & (count - 1)].owner != NONE) {
                i++;
            }
            slots[i & (count - 1)] = names->slots[old];
        }
    }
    if (names->slot_count == 0) {
        choose_key(names);
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = count;
    return STATUS_OK;
}

/* Makes the newest name, that of vertex names->count, findable. */
static enum status index_name(struct names *names, const char *name, size_t length, uint32_t number,
                              struct error *error)
{
    if (number < FREE_NUMBERS + (uint64_t)NUMBERS_PER_NAME * names->count) {
        TRY(buffer_pad(&names->by_number, ((size_t)number + 1) * sizeof(vertex), 0xff, error));
        ((vertex *)names->by_number.data)[number] = names->count;
        return STATUS_OK;
    }
    if (2 * names->hashed_count >= names->slot_count) {
        TRY(double_slots(names, error));
    }
    const uint32_t hash = (uint32_t)siphash(names->key, name, length);
    *probe(names, name, length, hash) = (struct slot){hash, names->count};
    names->hashed_count++;
    names->least_hashed = number < names->least_hashed ? number : names->least_hashed;
    return STATUS_OK;
}

static enum status append(struct names *names, const char *name, size_t length, uint32_t number,
                          struct error *error)
{
    if (names->count == MAX_VERTICES) {
        return FAIL(error, STATUS_LIMIT, "more than %" PRIu32 " vertices, which is the limit",
                    MAX_VERTICES);
    }
    const size_t start = names->text.length;
    TRY(buffer_append(&names->text, name, length, error));
    TRY(buffer_append(&names->text, "", 1, error));
    TRY(buffer_append(&names->starts, &start, sizeof start, error));
    TRY(index_name(names, name, length, number, error));
    names->count++;
    return STATUS_OK;
}

enum status names_intern(struct names **names, const char *name, size_t length, vertex *v,
                         struct error *error)
{
    if (*names == NULL) {
        *names = calloc(1, sizeof **names);
        if (*names == NULL) {
            return OUT_OF_MEMORY(error);
        }
        (*names)->least_hashed = NONE;
    }
    const uint32_t number = number_of(name, length);
    *v = find(*names, name, length, number);
    if (*v != NONE) {
        return STATUS_OK;
    }
    *v = (*names)->count;
    return append(*names, name, length, number, error);
}

bool names_are_range(const struct names *names, uint32_t *first, vertex *rank)
{
    uint32_t least = NONE;
    uint32_t most = 0;
    for (vertex v = 0; v < names->count && most != NONE; v++) {
        const char *text = text_of(names, v);
        rank[v] = number_of(text, strlen(text));
        least = rank[v] < least ? rank[v] : least;
        most = rank[v] > most ? rank[v] : most;
    }
    if (most == NONE || most - least + 1 != names->count) {
        return false;
    }
    for (vertex v = 0; v < names->count; v++) {
        rank[v] -= least;
    }
    *first = least;
    return true;
}

const char *vertex_name(const struct graph *graph, vertex v, struct name_buffer *buffer)
{
    if (graph->names != NULL) {
        return text_of(graph->names, v);
    }
    char *at = buffer->text + sizeof buffer->text - 1;
    *at = '\0';
    uint64_t number = (uint64_t)graph->first_number + v;
    do {
        *--at = (char)('0' + number % 10);
        number /= 10;
    } while (number != 0);
    return at;
}

vertex vertex_by_name(const struct graph *graph, const char *name)
{
    if (graph->names != NULL) {
        return names_find(graph->names, name, strlen(name));
    }
    const uint32_t number = number_of(name, strlen(name));
    const bool known = number != NONE && number >= graph->first_number &&
                       number - graph->first_number < graph->vertex_count;
    return known ? number - graph->first_number : NONE;
}

struct suggestion vertex_suggestion(const struct graph *graph, const char *name)
{
    struct suggestion suggestion = suggestion_for(name);
    for (vertex v = 0; graph->names != NULL && v < graph->vertex_count; v++) {
        suggestion_offer(&suggestion, text_of(graph->names, v));
    }
    return suggestion;
}

void names_free(struct names *names)
{
    if (names != NULL) {
        buffer_free(&names->text);
        buffer_free(&names->starts);
        buffer_free(&names->by_number);
        free(names->slots);
        free(names);
    }
}
