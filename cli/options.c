#include "cli/options.h"

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "base/output.h"

enum {
    MOST_OPTIONS = 64,
    FIRST_LONG_CODE = 256, /* getopt's code for an option without a letter is this plus its row */
    HELP_COLUMN = 26,
};

/* A command's tables joined, and the same in getopt's terms. */
struct parser {
    size_t count;
    const struct cli_option *rows[MOST_OPTIONS];
    struct option longs[MOST_OPTIONS + 2];
    char letters[2 * MOST_OPTIONS + 3];
};

static void build_parser(const struct usage *usage, struct parser *parser)
{
    *parser = (struct parser){.letters = ":h"};
    char *letter = parser->letters + strlen(parser->letters);
    for (size_t t = 0; t < sizeof usage->tables / sizeof usage->tables[0]; t++) {
        for (const struct cli_option *row = usage->tables[t];
             row != NULL && row->name != NULL && parser->count < MOST_OPTIONS; row++) {
            const int code = row->letter != 0 ? row->letter : FIRST_LONG_CODE + (int)parser->count;
            parser->longs[parser->count] =
                (struct option){row->name, row->flag ? no_argument : required_argument, NULL, code};
            parser->rows[parser->count++] = row;
            if (row->letter != 0) {
                *letter++ = row->letter;
                if (row->flag == NULL) {
                    *letter++ = ':';
                }
            }
        }
    }
    parser->longs[parser->count] = (struct option){"help", no_argument, NULL, 'h'};
}

static void print_help(const struct usage *usage, const struct parser *parser)
{
    printf("usage: vitality %s\n\n%s\n\n", usage->synopsis, usage->description);
    for (size_t i = 0; i < parser->count; i++) {
        const struct cli_option *row = parser->rows[i];
        int width = row->letter != 0 ? printf("  -%c, ", row->letter) : printf("      ");
        width += printf("--%s %s", row->name, row->argument == NULL ? "" : row->argument);
        printf("%*s %s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 0, "", row->help);
    }
    printf("%-*s %s\n", HELP_COLUMN, "  -h, --help", "show this text");
}

static enum status store(const struct cli_option *row, const char *value, struct error *error)
{
    if (row->flag != NULL) {
        *row->flag = true;
    } else if (row->text != NULL) {
        *row->text = value;
    } else if (row->count != NULL && !parse_count(value, row->count)) {
        return FAIL(error, STATUS_INPUT, "--%s takes a whole number, not '%s'", row->name, value);
    } else if (row->real != NULL && (!parse_real(value, row->real) || *row->real < 0)) {
        return FAIL(error, STATUS_INPUT, "--%s takes a number from 0 up, not '%s'", row->name,
                    value);
    } else if (row->words != NULL) {
        if (row->words->count == sizeof row->words->word / sizeof row->words->word[0]) {
            return FAIL(error, STATUS_INPUT, "--%s is given too many times", row->name);
        }
        row->words->word[row->words->count++] = value;
    }
    return STATUS_OK;
}

static enum status refuse(int code, char **argv, struct error *error)
{
    const char letter[] = {'-', (char)optopt, '\0'};
    const bool is_long = strncmp(argv[optind - 1], "--", 2) == 0 || optopt == 0;
    return FAIL(error, STATUS_INPUT, "%s '%s'; see 'vitality %s --help'",
                code == ':' ? "a value is missing after" : "unknown option",
                is_long ? argv[optind - 1] : letter, argv[0]);
}

enum status parse_options(int argc, char **argv, const struct usage *usage, size_t *operand_count,
                          struct error *error)
{
    struct parser parser;
    build_parser(usage, &parser);
    optind = 0;
    for (int code; (code = getopt_long(argc, argv, parser.letters, parser.longs, NULL)) != -1;) {
        if (code == 'h') {
            print_help(usage, &parser);
            exit((int)output_close(&(struct output){.stream = stdout}, STATUS_OK, error));
        }
        size_t i = 0;
        while (i < parser.count && parser.longs[i].val != code) {
            i++;
        }
        TRY(i < parser.count ? store(parser.rows[i], optarg, error) : refuse(code, argv, error));
    }
    *operand_count = (size_t)(argc - optind);
    memmove(argv + 1, argv + optind, *operand_count * sizeof *argv);
    return STATUS_OK;
}
