#include "base/suggest.h"

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

static bool alike(char a, char b)
{
    const int folded = a | ('a' - 'A');
    return a == b || (folded >= 'a' && folded <= 'z' && folded == (b | ('a' - 'A')));
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* The usual table, of which only the last three rows are needed. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t rows[3][LONGEST_SUGGESTION + 1];
    for (size_t j = 0; j <= b_length; j++) {
        rows[0][j] = j;
    }
    for (size_t i = 1; i <= a_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        row[0] = i;
        for (size_t j = 1; j <= b_length; j++) {
            row[j] = least(least(row[j - 1], above[j]) + 1,
                           above[j - 1] + (alike(a[i - 1], b[j - 1]) ? 0 : 1));
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1])) {
                row[j] = least(row[j], rows[(i + 1) % 3][j - 2] + 1);
            }
        }
    }
    return rows[a_length % 3][b_length];
}

struct suggestion suggestion_for(const char *typed)
{
    const size_t most_edits = least((strlen(typed) + 1) / 3, 3);
    return (struct suggestion){.typed = typed, .edits_allowed = most_edits + 1};
}

void suggestion_offer(struct suggestion *suggestion, const char *candidate)
{
    const size_t typed_length = strlen(suggestion->typed);
    const size_t length = strlen(candidate);
    if (length > LONGEST_SUGGESTION || length >= typed_length + suggestion->edits_allowed ||
        typed_length >= length + suggestion->edits_allowed) {
        return;
    }
    const size_t edits = edit_distance(suggestion->typed, typed_length, candidate, length);
    if (edits < suggestion->edits_allowed) {
        suggestion->edits_allowed = edits;
        snprintf(suggestion->text, sizeof suggestion->text, "; did you mean '%s'?", candidate);
    }
}

enum status choose_word(const char *option, const char *typed, const char *const *words,
                        size_t *index, struct error *error)
{
    for (size_t i = 0; words[i] != NULL; i++) {
        if (strcmp(typed, words[i]) == 0) {
            *index = i;
            return STATUS_OK;
        }
    }
    struct suggestion suggestion = suggestion_for(typed);
    error_set(error, "%s takes", option);
    for (size_t i = 0; words[i] != NULL; i++) {
        const char *joint = words[i + 1] == NULL ? " or" : ",";
        error_set(error, "%s%s %s", error->message, i == 0 ? "" : joint, words[i]);
        suggestion_offer(&suggestion, words[i]);
    }
    return FAIL(error, STATUS_INPUT, "%s, not '%s'%s", error->message, typed, suggestion.text);
}
