/* Command-line options, declared once in tables that serve both parsing and --help. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/status.h"

/* The values of an option that may be given several times. */
struct words {
    const char *word[256];
    size_t count;
};

/* Exactly one of the five destinations is set. A table ends with a row without a name. */
struct cli_option {
    const char *name;     /* without the dashes */
    char letter;          /* 0 if it has no short form */
    const char *argument; /* what --help calls the value; NULL for a flag */
    const char *help;
    bool *flag;
    const char **text;
    uint64_t *count; /* digits, or a power such as 2^20 */
    double *real;    /* not negative */
    struct words *words;
};

struct usage {
    const char *synopsis; /* after "vitality " */
    const char *description;
    const struct cli_option *tables[4]; /* the unused ones are NULL */
};

/* Parses the arguments after the command's name, argv[0]. On --help it prints the usage and exits.
 * The operands are argv[1] to argv[*operand_count] afterwards. */
enum status parse_options(int argc, char **argv, const struct usage *usage, size_t *operand_count,
                          struct error *error);

#endif
