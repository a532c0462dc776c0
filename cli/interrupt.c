#include "cli/interrupt.h"

#include <signal.h>
#include <stddef.h>
#include <unistd.h>

static const char *_Atomic unfinished;

static void remove_and_end(int number)
{
    const char *path = unfinished;
    if (path != NULL) {
        unlink(path);
    }
    raise(number);
}

void remove_if_interrupted(const char *path)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    const struct sigaction action = {.sa_handler = remove_and_end, .sa_flags = (int)SA_RESETHAND};
    unfinished = path;
    for (size_t i = 0; path != NULL && i < sizeof numbers / sizeof *numbers; i++) {
        struct sigaction old;
        if (sigaction(numbers[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN) { /* as by nohup */
            sigaction(numbers[i], &action, NULL);
        }
    }
}
