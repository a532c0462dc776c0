/* How every fallible function reports: it returns a status and, unless that is STATUS_OK, leaves
 * one sentence in the caller's `struct error`.
 *
 * Clean-up follows one pattern. The function that acquires something calls a worker, releases it
 * and returns the worker's status; workers own nothing, so they may leave early through TRY. */
#ifndef BASE_STATUS_H
#define BASE_STATUS_H

/* The values are the command's exit statuses. */
enum status {
    STATUS_OK = 0,
    STATUS_MISMATCH = 1, /* methods disagree, or a check failed */
    STATUS_INPUT = 2,    /* a wrong call or unreadable input */
    STATUS_DOMAIN = 3,   /* the graph is outside the method's domain */
    STATUS_LIMIT = 4,    /* out of memory, past a stated limit, or output not written */
};

struct error {
    char message[1024];
};

/* Replaces the message. The arguments may include the old one, to put context before it. */
void error_set(struct error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* `return FAIL(error, STATUS_INPUT, "...", ...);` A macro, so that analysers see the status. */
#define FAIL(error, code, ...) (error_set(error, __VA_ARGS__), (enum status)(code))

#define OUT_OF_MEMORY(error) FAIL(error, STATUS_LIMIT, "out of memory")

#define TRY(call)                                                                                  \
    do {                                                                                           \
        const enum status tried = (call);                                                          \
        if (tried != STATUS_OK) {                                                                  \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

#endif
