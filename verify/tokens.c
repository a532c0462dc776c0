#include "verify/tokens.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/escape.h"
#include "base/number.h"

enum {
    LONGEST_LINE = 1 << 20
};

static const char byte_order_mark[] = "\xEF\xBB\xBF";

enum status tokens_open(struct tokens *tokens, const char *path, const char *name,
                        struct error *error)
{
    *tokens = (struct tokens){.name = name, .error = error};
    tokens->file = strcmp(path, "-") == 0 ? stdin : fopen(path, "re");
    if (tokens->file == NULL) {
        return FAIL(error, STATUS_INPUT, "%s: cannot read: %s", name, strerror(errno));
    }
    return STATUS_OK;
}

void tokens_close(struct tokens *tokens)
{
    if (tokens->file != NULL && tokens->file != stdin) {
        fclose(tokens->file);
    }
    free(tokens->line);
    *tokens = (struct tokens){0};
}

void tokens_complain(struct tokens *tokens, const char *format, ...)
{
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    error_set(tokens->error, "%s:%" PRIu64 ": %s", tokens->name, tokens->line_number, cause);
}

static bool is_space(int c)
{
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

/* Leaves the first byte of the next token unread, and returns it. A line's newline stays unread
 * until then, so line_number is always the line of the last token. */
static int skip_space(struct tokens *tokens)
{
    uint64_t newlines = tokens->line_number == 0;
    int c = getc_unlocked(tokens->file);
    for (; is_space(c); c = getc_unlocked(tokens->file)) {
        newlines += c == '\n';
    }
    if (c != EOF || tokens->line_number == 0) {
        tokens->line_number += newlines;
    }
    return ungetc(c, tokens->file);
}

/* The next line with any text; empty at the end of the file. */
static enum status read_line(struct tokens *tokens)
{
    skip_space(tokens);
    for (size_t length = 0;; length++) {
        if (length >= LONGEST_LINE) {
            return MALFORMED(tokens, "the line is longer than %d bytes", LONGEST_LINE);
        }
        if (length == tokens->room) {
            char *longer = realloc(tokens->line, 2 * length + 64);
            if (longer == NULL) {
                return OUT_OF_MEMORY(tokens->error);
            }
            tokens->line = longer;
            tokens->room = 2 * length + 64;
        }
        const int c = getc_unlocked(tokens->file);
        if (c == EOF || c == '\n' || c == '\r') {
            ungetc(c, tokens->file);
            tokens->line[length] = '\0';
            return ferror(tokens->file) ? MALFORMED(tokens, "cannot read: %s", strerror(errno))
                                        : STATUS_OK;
        }
        if (c == '\0') {
            return MALFORMED(tokens, "this is not a text file");
        }
        tokens->line[length] = (char)c;
    }
}

static void unescape(char *text)
{
    static const char letters[] = "tnr\\";
    char *to = text;
    for (const char *from = text; *from != '\0'; from++) {
        const char *letter = from[0] == '\\' && from[1] != '\0' ? strchr(letters, from[1]) : NULL;
        if (letter == NULL) {
            *to++ = *from;
        } else {
            *to++ = "\t\n\r\\"[letter - letters];
            from++;
        }
    }
    *to = '\0';
}

enum status tokens_field(struct tokens *tokens, const char **key, const char **value)
{
    TRY(read_line(tokens));
    char *rest = tokens->line + strcspn(tokens->line, " \t");
    if (*rest != '\0') {
        *rest++ = '\0';
    }
    unescape(rest);
    const bool ended = *tokens->line == '\0' || strcmp(tokens->line, "data") == 0;
    if (ended && rest[strspn(rest, " \t")] != '\0') {
        return MALFORMED(tokens, "the word 'data' must stand on a line of its own");
    }
    *key = ended ? NULL : tokens->line;
    *value = rest;
    return STATUS_OK;
}

enum status tokens_count(struct tokens *tokens, const char *value, uint64_t most, uint64_t *count)
{
    if (!parse_count(value, count) || *count > most) {
        return MALFORMED(tokens, "expected a whole number up to %" PRIu64 ", not '%.40s'", most,
                         value);
    }
    return STATUS_OK;
}

enum status tokens_version(struct tokens *tokens, const char *kind, uint64_t newest)
{
    const char *key = NULL;
    const char *value = NULL;
    uint64_t version = 0;
    TRY(tokens_field(tokens, &key, &value));
    if (key != NULL && strncmp(key, byte_order_mark, strlen(byte_order_mark)) == 0) {
        key += strlen(byte_order_mark);
    }
    if (key == NULL || strcmp(key, kind) != 0 || !parse_count(value, &version) || version == 0) {
        return MALFORMED(tokens, "expected '%s %" PRIu64 "'", kind, newest);
    }
    if (version > newest) {
        return MALFORMED(tokens,
                         "version %" PRIu64 " is newer than this program, which reads up to "
                         "version %" PRIu64,
                         version, newest);
    }
    return STATUS_OK;
}

enum status tokens_integer(struct tokens *tokens, int64_t least, int64_t most, int64_t *value)
{
    if (skip_space(tokens) == EOF) {
        return MALFORMED(tokens, "the file ends before its data does");
    }
    int c = getc_unlocked(tokens->file);
    const int sign = c == '-' ? -1 : 1;
    if (c == '-') {
        c = getc_unlocked(tokens->file);
    }
    bool valid = c >= '0' && c <= '9';
    int64_t number = 0;
    for (; valid && c >= '0' && c <= '9'; c = getc_unlocked(tokens->file)) {
        valid = !__builtin_mul_overflow(number, 10, &number) &&
                !__builtin_add_overflow(number, sign * (c - '0'), &number);
    }
    ungetc(c, tokens->file);
    if (!valid || !(is_space(c) || c == EOF) || number < least || number > most) {
        return MALFORMED(tokens, "expected an integer from %" PRId64 " to %" PRId64, least, most);
    }
    *value = number;
    return STATUS_OK;
}

enum status tokens_end(struct tokens *tokens)
{
    return skip_space(tokens) == EOF ? STATUS_OK
                                     : MALFORMED(tokens, "there is more data than expected");
}

void put_field(FILE *out, const char *key, const char *value)
{
    if (value != NULL) {
        fprintf(out, "%s ", key);
        put_tsv(out, value);
        fputc('\n', out);
    }
}

void put_integer(FILE *out, int64_t value, char after)
{
    char digits[20];
    size_t count = 0;
    uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value;
    do {
        digits[count++] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest != 0);
    if (value < 0) {
        putc_unlocked('-', out);
    }
    while (count > 0) {
        putc_unlocked(digits[--count], out);
    }
    putc_unlocked(after, out);
}
