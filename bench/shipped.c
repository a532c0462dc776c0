#include "bench/shipped.h"

#include <stddef.h>
#include <string.h>

struct shipped_file {
    const char *path;
    const char *text;
};

/* Written by bench/embed.sh: defines build_commit, build_flags and shipped_files. */
#include "shipped.inc"

const char *shipped_text(const char *path)
{
    for (size_t i = 0; i < sizeof shipped_files / sizeof shipped_files[0]; i++) {
        if (strcmp(shipped_files[i].path, path) == 0) {
            return shipped_files[i].text;
        }
    }
    return NULL;
}
