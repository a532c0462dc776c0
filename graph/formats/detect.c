/* The formats are asked in the order of their table, and again after each line that could be a
 * title. Text that none of them claims is an edge list. */
#include "graph/formats/detect.h"

#define SAMPLE_BYTES 65536
#define MAX_SAMPLE_BYTES (16 * MEBIBYTE)
#define MAX_TITLE_LINES 6

struct stream sample_lines(const struct sample *sample)
{
    struct stream lines = stream_preview(sample->stream);
    struct span title;
    for (uint32_t i = 0; i < sample->title_lines; i++) {
        stream_line(&lines, &title);
    }
    return lines;
}

/* The last extension before those of compression. */
static void find_extension(const char *path, char *extension, size_t room)
{
    struct span name = span_of(path);
    extension[0] = '\0';
    for (const char *dot = NULL; (dot = memrchr(name.at, '.', span_length(name))) != NULL;) {
        const struct span last = {dot + 1, name.end};
        if (!span_is_among(last, "gz xz bz2 zst zip tar")) {
            snprintf(extension, room, "%.*s", (int)span_length(last), last.at);
            return;
        }
        name.end = dot;
    }
}

/* Peeks until the sample reaches well past the opening comments. */
static void load_sample(struct stream *stream)
{
    for (size_t length = SAMPLE_BYTES; length <= MAX_SAMPLE_BYTES; length *= 2) {
        stream_peek(stream, length);
        struct stream lines = stream_preview(stream);
        struct span line;
        if (stream->ended || (stream_content(&lines, "#%cC", &line) &&
                              span_length(lines.unread) + span_length(line) > SAMPLE_BYTES / 2)) {
            return;
        }
    }
}

static const struct format *first_to_recognise(struct sample *sample, const struct format *named,
                                               bool binary)
{
    for (const struct format *format = formats; format < formats + format_count; format++) {
        if ((named == NULL || named == format) && format->binary == binary &&
            format->recognise != NULL && format->recognise(sample)) {
            return format;
        }
    }
    return NULL;
}

/* Adds the next line to the title, unless it starts like data. */
static bool extend_title(struct sample *sample)
{
    struct stream lines = sample_lines(sample);
    struct span line;
    uint64_t number = 0;
    sample->title_lines++;
    return sample->title_lines <= MAX_TITLE_LINES && stream_line(&lines, &line) &&
           !(take_count(&line, &number) && (is_blank(line) || take_count(&line, &number)));
}

static void consume_title(struct reading *reading, uint32_t line_count)
{
    struct span line;
    for (uint32_t i = 0; i < line_count && stream_line(&reading->stream, &line); i++) {
        skip_separators(&line);
        if (!span_is_empty(line) && *line.at != '#' && *line.at != '%') {
            reading_note(reading, "skipped line %" PRIu64 ", '%s', as a title",
                         reading->stream.line, SHOWN(span_trimmed(line)));
        }
    }
}

/* The name of a format that cannot be read but would pass for a table, or NULL. */
static const char *find_foreign_format(const struct stream *stream)
{
    struct stream lines = stream_preview(stream);
    struct span line;
    if (!stream_content(&lines, "#%/", &line)) {
        return NULL;
    }
    const struct span word = take_word(&line);
    if (span_is_among(span_before(word, '{'), "graph digraph strict") &&
        (span_has(word, '{') || span_has(line, '{'))) {
        return "DOT";
    }
    if (span_is_among(word, "*Vertices *Network")) {
        return "Pajek";
    }
    if (span_is(word, "ply") && is_blank(line)) {
        return "PLY";
    }
    if (span_is(word, "LEDA.GRAPH")) {
        return "LEDA";
    }
    return *word.at == '{' || span_is(word, "[") ||
                   (span_length(word) > 1 && *word.at == '[' && span_has(span_of("[{"), word.at[1]))
               ? "JSON"
               : NULL;
}

static enum status choose_table(struct reading *reading, const struct format **format)
{
    const char *foreign = find_foreign_format(&reading->stream);
    if (foreign != NULL) {
        return MALFORMED(reading,
                         "this looks like %s, which cannot be read; save it as GraphML or an edge "
                         "list, or give --format edges if it is one",
                         foreign);
    }
    return format_find("edges", format, reading->error);
}

static enum status detect_text(struct reading *reading, struct sample *sample,
                               const struct format **format)
{
    load_sample(&reading->stream);
    const struct format *found = NULL;
    do {
        found = first_to_recognise(sample, *format, false);
    } while (found == NULL && extend_title(sample));
    if (found == NULL) {
        return *format == NULL ? choose_table(reading, format) : STATUS_OK;
    }
    if (sample->doubtful && *format == NULL) {
        reading_note(reading,
                     "read as %s, which it fits exactly; --format edges reads an edge list",
                     found->name);
    }
    consume_title(reading, sample->title_lines);
    *format = found;
    return STATUS_OK;
}

enum status detect_format(struct reading *reading, const char *path, const struct format **format)
{
    char extension[16];
    find_extension(path, extension, sizeof extension);
    struct sample sample = {.stream = &reading->stream, .extension = extension};
    if (*format != NULL && (*format)->binary) {
        return STATUS_OK;
    }
    stream_decode(&reading->stream);
    if (*format == NULL && reading->options.columns != NULL) {
        TRY(format_find("edges", format, reading->error));
    }
    if (*format == NULL && !reading->stream.marked) {
        *format = first_to_recognise(&sample, NULL, true);
        if (*format != NULL) {
            return STATUS_OK;
        }
    }
    const struct span head = stream_peek(&reading->stream, SAMPLE_BYTES);
    if (*format == NULL && span_is_empty(head)) {
        return MALFORMED(reading, "the file is empty");
    }
    if (*format == NULL && span_has(head, '\0')) {
        return MALFORMED(
            reading,
            "byte %zu is NUL, so this is damaged text or binary data in no known format; "
            "`vitality list formats` shows what can be read",
            span_length(span_before(head, '\0')) + 1);
    }
    return detect_text(reading, &sample, format);
}
