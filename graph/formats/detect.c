/* The formats are asked in the order of their table, and again after each line that could be a
 * title. Text that none of them claims is an edge list. */
#include "graph/formats/detect.h"

#define SAMPLE_BYTES 65536
#define MAX_SAMPLE_BYTES (16 * MEBIBYTE)
#define MAX_TITLE_LINES 6

struct input sample_lines(const struct sample *sample)
{
    struct input lines = input_preview(sample->input);
    struct span title;
    for (uint32_t i = 0; i < sample->title_lines; i++) {
        input_line(&lines, &title);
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
static void load_sample(struct input *input)
{
    for (size_t length = SAMPLE_BYTES; length <= MAX_SAMPLE_BYTES; length *= 2) {
        input_peek(input, length);
        struct input lines = input_preview(input);
        struct span line;
        if (input->ended || (input_content(&lines, "#%cC", &line) &&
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
    struct input lines = sample_lines(sample);
    struct span line;
    uint64_t number = 0;
    sample->title_lines++;
    return sample->title_lines <= MAX_TITLE_LINES && input_line(&lines, &line) &&
           !(take_count(&line, &number) && (is_blank(line) || take_count(&line, &number)));
}

static void consume_title(struct reading *reading, uint32_t line_count)
{
    struct span line;
    for (uint32_t i = 0; i < line_count && input_line(&reading->input, &line); i++) {
        skip_separators(&line);
        if (!span_is_empty(line) && *line.at != '#' && *line.at != '%') {
            reading_note(reading, "skipped line %" PRIu64 ", '%s', as a title", reading->input.line,
                         SHOWN(span_trimmed(line)));
        }
    }
}

static enum status detect_text(struct reading *reading, struct sample *sample,
                               const struct format **format)
{
    load_sample(&reading->input);
    const struct format *found = NULL;
    do {
        found = first_to_recognise(sample, *format, false);
    } while (found == NULL && extend_title(sample));
    if (found == NULL) {
        return *format == NULL ? format_find("edges", format, reading->error) : STATUS_OK;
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
    struct sample sample = {.input = &reading->input, .extension = extension};
    if (*format != NULL && (*format)->binary) {
        return STATUS_OK;
    }
    input_decode(&reading->input);
    if (*format == NULL && reading->options.columns != NULL) {
        TRY(format_find("edges", format, reading->error));
    }
    if (*format == NULL && !reading->input.marked) {
        *format = first_to_recognise(&sample, NULL, true);
        if (*format != NULL) {
            return STATUS_OK;
        }
    }
    const struct span head = input_peek(&reading->input, SAMPLE_BYTES);
    if (*format == NULL && span_has(head, '\0')) {
        return MALFORMED(reading, "this is binary data in no known format; `vitality list formats` "
                                  "shows what can be read");
    }
    return detect_text(reading, &sample, format);
}
