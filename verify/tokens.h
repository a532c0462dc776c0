/* The text files of verification: replies, certificates and shards' results. They
 * share one shape: "KIND VERSION", lines of "KEY VALUE", the line "data", then integers. Every
 * failure is STATUS_INPUT, and its message has the file and the line. */
#ifndef VERIFY_TOKENS_H
#define VERIFY_TOKENS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "base/status.h"

struct tokens {
    FILE *file;
    const char *name; /* of the file, for messages */
    uint64_t line_number;
    char *line; /* holds the key and the value last read */
    size_t room;
    struct error *error;
};

/* "-" is standard input. Call tokens_close afterwards, also after a failure. */
enum status tokens_open(struct tokens *tokens, const char *path, const char *name,
                        struct error *error);
void tokens_close(struct tokens *tokens);

/* The first line. Versions above `newest` are refused. */
enum status tokens_version(struct tokens *tokens, const char *kind, uint64_t newest);

/* The next line of the header; *key is NULL at "data" or at the end of the file. The value is the
 * rest of the line, with the escapes of put_tsv undone. Both last until the next call. */
enum status tokens_field(struct tokens *tokens, const char **key, const char **value);

/* A field's value as a whole number up to `most`. */
enum status tokens_count(struct tokens *tokens, const char *value, uint64_t most, uint64_t *count);

/* The next integer of the data. */
enum status tokens_integer(struct tokens *tokens, int64_t least, int64_t most, int64_t *value);

/* Fails unless only white space is left. */
enum status tokens_end(struct tokens *tokens);

void tokens_complain(struct tokens *tokens, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#define MALFORMED(tokens, ...) (tokens_complain(tokens, __VA_ARGS__), STATUS_INPUT)

/* Writes a line that tokens_field reads back, or nothing if the value is NULL. */
void put_field(FILE *out, const char *key, const char *value);

/* Writes an integer and the character after it, several times as fast as fprintf. */
void put_integer(FILE *out, int64_t value, char after);

#endif
