/* A growing array of bytes, or of items of one type. A zeroed struct is an empty buffer. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

struct buffer {
    void *data;
    size_t length; /* in bytes */
    size_t room;
};

/* Makes room for `extra` more bytes, in amortised O(extra). The data may move. */
static inline enum status buffer_reserve(struct buffer *buffer, size_t extra, struct error *error)
{
    if (buffer->data != NULL && extra <= buffer->room - buffer->length) {
        return STATUS_OK;
    }
    const size_t room = buffer->length + extra + buffer->length / 2 + 64;
    void *data = room < extra ? NULL : realloc(buffer->data, room);
    if (data == NULL) {
        return OUT_OF_MEMORY(error);
    }
    buffer->data = data;
    buffer->room = room;
    return STATUS_OK;
}

static inline enum status buffer_append(struct buffer *buffer, const void *bytes, size_t length,
                                        struct error *error)
{
    TRY(buffer_reserve(buffer, length, error));
    memcpy((char *)buffer->data + buffer->length, bytes, length);
    buffer->length += length;
    return STATUS_OK;
}

/* Lengthens the buffer to at least `length` bytes, the new ones all `filler`. */
static inline enum status buffer_pad(struct buffer *buffer, size_t length, int filler,
                                     struct error *error)
{
    if (length > buffer->length) {
        TRY(buffer_reserve(buffer, length - buffer->length, error));
        memset((char *)buffer->data + buffer->length, filler, length - buffer->length);
        buffer->length = length;
    }
    return STATUS_OK;
}

static inline void buffer_free(struct buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct buffer){0};
}

#endif
