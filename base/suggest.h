/* Finding the word that a mistyped one was meant to be.
 *
 *     struct suggestion suggestion = suggestion_for(typed);
 *     suggestion_offer(&suggestion, "linear");
 *     return FAIL(error, STATUS_INPUT, "unknown method '%s'%s", typed, suggestion.text);
 */
#ifndef BASE_SUGGEST_H
#define BASE_SUGGEST_H

#include <stddef.h>

#include "base/status.h"

enum {
    LONGEST_SUGGESTION = 100
};

struct suggestion {
    const char *typed;
    size_t edits_allowed; /* a better candidate needs fewer than this */
    char text[LONGEST_SUGGESTION + sizeof "; did you mean ''?"]; /* empty if nothing was close */
};

struct suggestion suggestion_for(const char *typed);

/* Keeps the first of the closest candidates. An edit inserts, deletes or changes a byte, or
 * exchanges two neighbours; case is ignored. O(product of the two lengths). */
void suggestion_offer(struct suggestion *suggestion, const char *candidate);

/* Finds the typed word among `words`, which end with NULL. Otherwise STATUS_INPUT, with a message
 * that says what `option` takes. */
enum status choose_word(const char *option, const char *typed, const char *const *words,
                        size_t *index, struct error *error);

#endif
