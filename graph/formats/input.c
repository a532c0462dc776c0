#include "graph/formats/input.h"

#include <errno.h>
#include <inttypes.h>

#include "graph/formats/bounds.h"

/* Small enough for the window to stay in the cache. */
#define READ_BYTES 65536
#define SNIFFED_BYTES 512

enum status input_open(struct input *input, const char *path, const void *bytes, size_t length,
                       struct error *error)
{
    *input = (struct input){.unread = span_of(""), .newline = '\n'};
    return source_open(path, bytes, length, &input->source, error);
}

/* Appends what the source has ready; *count is 0 only at its end. */
static enum status read_into(struct input *input, struct buffer *buffer, size_t *count)
{
    TRY(buffer_reserve(buffer, READ_BYTES, &input->error));
    TRY(source_read(input->source, (char *)buffer->data + buffer->length, READ_BYTES, count,
                    &input->error));
    buffer->length += *count;
    return STATUS_OK;
}

static enum status decode_into_window(struct input *input, size_t *count)
{
    struct buffer *window = &input->window;
    TRY(read_into(input, &input->encoded, count));
    TRY(buffer_reserve(window, 2 * input->encoded.length, &input->error));
    char *from = input->encoded.data;
    char *to = (char *)window->data + window->length;
    size_t room = window->room - window->length;
    const bool stopped =
        iconv(input->decoder, &from, &input->encoded.length, &to, &room) == SIZE_MAX;
    window->length = window->room - room;
    if (stopped && (errno != EINVAL || *count == 0)) {
        return FAIL(&input->error, STATUS_INPUT, "the UTF-16 or UTF-32 text is %s",
                    errno == EINVAL ? "truncated" : "damaged");
    }
    memmove(input->encoded.data, from, input->encoded.length);
    return STATUS_OK;
}

/* Drops what is consumed and reads once more. */
static void slide(struct input *input)
{
    struct buffer *window = &input->window;
    const size_t kept = span_length(input->unread);
    if (kept > 0 && kept < window->length) {
        memmove(window->data, input->unread.at, kept);
    }
    window->length = kept;
    size_t count = 0;
    input->status =
        input->decoding ? decode_into_window(input, &count) : read_into(input, window, &count);
    input->ended = count == 0 || input->status != STATUS_OK;
    input->loaded_bytes += window->length - kept;
    input->unread = span_of_buffer(window);
}

struct span input_peek(struct input *input, size_t length)
{
    while (!input->ended && span_length(input->unread) < length) {
        slide(input);
    }
    return input->unread;
}

struct input input_preview(const struct input *input)
{
    struct span lines = input->unread;
    const char *last = input->ended ? NULL : memrchr(lines.at, input->newline, span_length(lines));
    lines.end = last == NULL ? lines.end : last + 1;
    return (struct input){
        .unread = lines, .ended = true, .newline = input->newline, .line = input->line};
}

bool input_long_line(struct input *input, size_t known, struct span *line)
{
    const char *end = NULL;
    for (;;) {
        end = memchr(input->unread.at + known, input->newline, span_length(input->unread) - known);
        if (end != NULL || input->ended) {
            break;
        }
        known = span_length(input->unread);
        if (known > MAX_LINE_BYTES) {
            input->line++;
            input->ended = true;
            input->status = FAIL(&input->error, STATUS_LIMIT,
                                 "a line is longer than %" PRIu64 " MiB, which is the limit",
                                 MAX_LINE_BYTES / MEBIBYTE);
            return false;
        }
        slide(input);
    }
    if (end == NULL && (span_is_empty(input->unread) || input->status != STATUS_OK)) {
        return false;
    }
    *line = (struct span){input->unread.at, end == NULL ? input->unread.end : end};
    input->unread.at = end == NULL ? input->unread.end : end + 1;
    input->line++;
    return true;
}

bool input_join_line(struct input *input, struct span *line)
{
    const size_t known = (size_t)(input->unread.at - line->at);
    input->unread.at = line->at;
    if (span_length(input_peek(input, known + 1)) == known) {
        input->unread.at = input->unread.end;
        return false;
    }
    return input_long_line(input, known, line);
}

/* Whether this is mostly ASCII text in units of two bytes, with the letter in byte `low`. */
static bool is_unmarked_utf16(struct span head, size_t low)
{
    const size_t units =
        (span_length(head) < SNIFFED_BYTES ? span_length(head) : SNIFFED_BYTES) / 2;
    size_t letters = 0;
    for (size_t i = 0; i < units; i++) {
        const char letter = head.at[2 * i + low];
        if (head.at[2 * i + 1 - low] == 0) {
            if ((uint8_t)letter < ' ' && !is_space(letter)) {
                return false;
            }
            letters++;
        }
    }
    return 2 * letters > units;
}

/* Consumes the byte-order mark. NULL if the text needs no decoding. */
static const char *take_encoding(struct input *input)
{
    static const struct {
        const char *mark;
        size_t length;
        const char *encoding;
    } marks[] = {
        {"\xef\xbb\xbf", 3, NULL},       {"\xff\xfe\0\0", 4, "UTF-32LE"},
        {"\0\0\xfe\xff", 4, "UTF-32BE"}, {"\xff\xfe", 2, "UTF-16LE"},
        {"\xfe\xff", 2, "UTF-16BE"},
    };
    const struct span head = input_peek(input, SNIFFED_BYTES);
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        if (span_length(head) >= marks[i].length &&
            memcmp(head.at, marks[i].mark, marks[i].length) == 0) {
            input->unread.at += marks[i].length;
            input->marked = true;
            return marks[i].encoding;
        }
    }
    return is_unmarked_utf16(head, 0) ? "UTF-16LE" : is_unmarked_utf16(head, 1) ? "UTF-16BE" : NULL;
}

static enum status start_decoding(struct input *input, const char *encoding)
{
    input->decoder = iconv_open("UTF-8", encoding);
    if ((intptr_t)input->decoder == -1) {
        return FAIL(&input->error, STATUS_INPUT, "this system cannot decode %s", encoding);
    }
    input->decoding = true;
    input->marked = true;
    TRY(buffer_append(&input->encoded, input->unread.at, span_length(input->unread),
                      &input->error));
    input->unread.at = input->unread.end;
    return STATUS_OK;
}

void input_decode(struct input *input)
{
    const char *encoding = take_encoding(input);
    if (encoding != NULL && input->status == STATUS_OK) {
        input->status = start_decoding(input, encoding);
        input->ended = input->status != STATUS_OK;
    }
    /* A line feed at the very end is an editor's addition. */
    struct span head = input_peek(input, SNIFFED_BYTES);
    head.end -= span_length(head) < 2 ? 0 : 2;
    if (span_has(head, '\r') && !span_has(head, '\n')) {
        input->newline = '\r';
    }
}

void input_close(struct input *input)
{
    if (input->decoding) {
        iconv_close(input->decoder);
    }
    source_close(input->source);
    buffer_free(&input->window);
    buffer_free(&input->encoded);
}
