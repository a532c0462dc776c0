#include "cli/jobs.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/escape.h"
#include "base/number.h"

enum status parse_shard(const char *text, uint32_t *index, uint32_t *count, struct error *error)
{
    char copy[32];
    snprintf(copy, sizeof copy, "%s", text == NULL ? "1/1" : text);
    char *after = copy;
    const char *before = strsep(&after, "/");
    uint64_t i = 0;
    uint64_t n = 0;
    if (after == NULL || !parse_count(before, &i) || !parse_count(after, &n) || i < 1 || i > n ||
        n > MOST_SHARDS) {
        return FAIL(error, STATUS_INPUT, "--shard takes I/N with 1 <= I <= N <= %d, not '%s'",
                    MOST_SHARDS, text);
    }
    *index = (uint32_t)i;
    *count = (uint32_t)n;
    return STATUS_OK;
}

char **copy_arguments(int argc, char *const *argv)
{
    char **copy = calloc((size_t)argc + 1, sizeof *copy);
    return copy == NULL ? NULL : memcpy(copy, argv, (size_t)argc * sizeof *copy);
}

/* How many arguments, from this one on, spell --jobs and its value. getopt allows any prefix. */
static size_t jobs_words(const char *argument)
{
    const size_t length = strcspn(argument, "=");
    if (length < strlen("--j") || strncmp(argument, "--jobs", length) != 0) {
        return 0;
    }
    return argument[length] == '=' ? 1 : 2;
}

static void print_word(const char *word)
{
    putchar(' ');
    put_shell(stdout, word);
}

static void print_arguments(char *const *arguments)
{
    size_t skip = 0;
    for (char *const *argument = arguments; *argument != NULL; argument++) {
        skip = skip > 0 ? skip : jobs_words(*argument);
        if (skip > 0) {
            skip--;
        } else {
            print_word(*argument);
        }
    }
    putchar('\n');
}

enum status print_jobs(char *const *arguments, uint64_t count, const char *out, struct error *error)
{
    char program[PATH_MAX];
    char folder[PATH_MAX];
    if (realpath("/proc/self/exe", program) == NULL || getcwd(folder, sizeof folder) == NULL) {
        return FAIL(error, STATUS_LIMIT, "cannot find this program or its working folder: %s",
                    strerror(errno));
    }
    if (count < 1 || count > MOST_SHARDS) {
        return FAIL(error, STATUS_INPUT, "--jobs takes a number from 1 to %d", MOST_SHARDS);
    }
    for (char *const *argument = arguments; *argument != NULL; argument++) {
        if (strchr(*argument, '\n') != NULL) {
            return FAIL(error, STATUS_INPUT, "a job is one line, and an argument has a line break");
        }
    }
    for (uint64_t i = 1; i <= count; i++) {
        fputs("cd", stdout);
        print_word(folder);
        fputs(" &&", stdout);
        print_word(program);
        printf(" %s --shard %" PRIu64 "/%" PRIu64, arguments[0], i, count);
        if (out != NULL) {
            print_word("--out");
            print_word(out);
        }
        print_arguments(arguments + 1);
    }
    return STATUS_OK;
}
