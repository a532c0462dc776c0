/* A private folder for the files that an outside program reads and writes. */
#ifndef BASE_TEMPORARY_H
#define BASE_TEMPORARY_H

#include <limits.h>

#include "base/status.h"

struct temporary_path {
    char text[PATH_MAX];
};

/* Makes one under $TMPDIR, or else /tmp. */
enum status temporary_make(struct temporary_path *folder, struct error *error);

/* The path of a file in it, for a name of at most 32 bytes. */
struct temporary_path temporary_file(const struct temporary_path *folder, const char *name);

/* Removes the folder with all that it holds, and follows no link. */
void temporary_remove(const struct temporary_path *folder);

#endif
