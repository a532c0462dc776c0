#include "solve/choose.h"

#include "base/parallel.h"
#include "base/suggest.h"

enum {
    MOST_THREADS = 256
};

enum status choose_method(const char *name, const struct method **method, struct error *error)
{
    const struct method *found = method_by_name(name);
    if (found != NULL) {
        *method = found;
        return STATUS_OK;
    }
    struct suggestion suggestion = suggestion_for(name);
    for (size_t i = 0; i < method_count; i++) {
        suggestion_offer(&suggestion, methods[i].name);
    }
    return FAIL(error, STATUS_INPUT, "unknown method '%s'%s", name,
                suggestion.text[0] != '\0' ? suggestion.text : "; see 'vitality list methods'");
}

enum status choose_direction(const char *option, const char *word, struct read_options *options,
                             struct error *error)
{
    static const char *const words[] = {[DIRECTION_AUTO] = "auto",
                                        [DIRECTION_DIRECTED] = "directed",
                                        [DIRECTION_UNDIRECTED] = "undirected",
                                        NULL};
    size_t index = 0;
    TRY(choose_word(option, word, words, &index, error));
    options->direction = (enum direction_rule)index;
    return STATUS_OK;
}

enum status choose_repeats(const char *option, const char *word, struct read_options *options,
                           struct error *error)
{
    static const char *const words[] = {
        [REPEATS_AUTO] = "auto", [REPEATS_PARALLEL] = "parallel", [REPEATS_MERGE] = "merge", NULL};
    size_t index = 0;
    TRY(choose_word(option, word, words, &index, error));
    options->repeats = (enum repeat_rule)index;
    return STATUS_OK;
}

uint32_t choose_threads(uint64_t wanted)
{
    if (wanted == 0) {
        return threads_available();
    }
    return wanted < MOST_THREADS ? (uint32_t)wanted : MOST_THREADS;
}
