#include "cli/terminal.h"

#include <stdbool.h>
#include <stdint.h>

enum {
    ESCAPE_WIDTH = 4,
    COLUMN_GAP = 2,
};

/* U+0080 to U+009F, the second range of controls, are 0xc2 and then that byte. */
static bool is_control(const uint8_t *text, size_t at)
{
    const bool leads = text[at] == 0xc2 && (text[at + 1] & 0xe0) == 0x80;
    const bool follows = at > 0 && text[at - 1] == 0xc2 && (text[at] & 0xe0) == 0x80;
    return text[at] < ' ' || text[at] == 0x7f || leads || follows;
}

static void put_escaped(FILE *out, const char *text, bool keep_lines)
{
    const uint8_t *bytes = (const uint8_t *)text;
    for (size_t at = 0; bytes[at] != '\0'; at++) {
        if (is_control(bytes, at) && !(keep_lines && bytes[at] == '\n')) {
            fprintf(out, "\\x%02x", bytes[at]);
        } else {
            putc(bytes[at], out);
        }
    }
}

void put_visible(FILE *out, const char *text)
{
    put_escaped(out, text, false);
}

size_t visible_width(const char *text)
{
    const uint8_t *bytes = (const uint8_t *)text;
    size_t width = 0;
    for (size_t at = 0; bytes[at] != '\0'; at++) {
        width += is_control(bytes, at) ? ESCAPE_WIDTH : (bytes[at] & 0xc0) != 0x80;
    }
    return width;
}

void put_cell(FILE *out, const char *text, size_t width)
{
    const size_t used = visible_width(text);
    put_visible(out, text);
    fprintf(out, "%*s", (int)(used < width ? width - used : 0) + COLUMN_GAP, "");
}

FILE *message_stream(void)
{
    fflush(stdout);
    return stderr;
}

void tell(const char *label, const char *sentence)
{
    fprintf(message_stream(), "vitality: %s", label);
    put_escaped(stderr, sentence, true);
    putc('\n', stderr);
}
