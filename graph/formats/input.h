/* A window that slides over a source: lines of UTF-8, or bytes. A span into the window is valid
 * until the next call. */
#ifndef GRAPH_FORMATS_INPUT_H
#define GRAPH_FORMATS_INPUT_H

#include <iconv.h>

#include "base/buffer.h"
#include "graph/formats/source.h"
#include "graph/formats/span.h"

struct input {
    struct span unread; /* the part of the window that is not consumed yet */
    bool ended;         /* nothing comes after the window */
    char newline;       /* '\r' in files from old Macs */
    uint64_t line;      /* the number of the last line taken */

    /* A failure to read ends the input early. It is kept here, and outranks what a parser makes of
     * that end. */
    enum status status;
    struct error error;

    struct source *source;
    struct buffer window;
    uint64_t loaded_bytes;
    bool marked; /* the file showed which form of Unicode it is in */
    bool decoding;
    iconv_t decoder;
    struct buffer encoded; /* read and not yet decoded */
};

/* As source_open. The input is to be closed even after a failure. */
enum status input_open(struct input *input, const char *path, const void *bytes, size_t length,
                       struct error *error);

/* For a text file, before anything is consumed: deals with byte-order marks, UTF-16, UTF-32 and the
 * kind of line end. */
void input_decode(struct input *input);

/* Everything unread that is at hand: at least `length` bytes, unless the input ends before. */
struct span input_peek(struct input *input, size_t length);

/* An input of its own over the whole lines among what is at hand. It needs no closing. */
struct input input_preview(const struct input *input);

/* Takes the line that starts at the first unread byte and has no end in its first `known` bytes. */
bool input_long_line(struct input *input, size_t known, struct span *line);

/* Takes the next line, without its end; false after the last. */
static inline bool input_line(struct input *input, struct span *line)
{
    const char *end = memchr(input->unread.at, input->newline, span_length(input->unread));
    if (end == NULL) {
        return input_long_line(input, span_length(input->unread), line);
    }
    *line = (struct span){input->unread.at, end};
    input->unread.at = end + 1;
    input->line++;
    return true;
}

/* Likewise, passing over blank lines and those whose first word starts with one of `comments`. */
static inline bool input_content(struct input *input, const char *comments, struct span *line)
{
    while (input_line(input, line)) {
        skip_separators(line);
        if (!span_is_empty(*line) &&
            (is_digit(*line->at) || *line->at == '\0' || strchr(comments, *line->at) == NULL)) {
            return true;
        }
    }
    return false;
}

/* Lengthens the line just taken by the one after it; false, and `line` is lost, at the end. */
bool input_join_line(struct input *input, struct span *line);

static inline uint64_t input_consumed(const struct input *input)
{
    return input->loaded_bytes - span_length(input->unread);
}

void input_close(struct input *input);

#endif
