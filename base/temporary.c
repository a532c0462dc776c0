#include "base/temporary.h"

#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_NAME = 32,
    LONGEST_FOLDER = PATH_MAX - LONGEST_NAME - 2,
    OPEN_FOLDERS = 8,
};

enum status temporary_make(struct temporary_path *folder, struct error *error)
{
    const char *chosen = getenv("TMPDIR");
    const char *parent = chosen == NULL || *chosen == '\0' ? "/tmp" : chosen;
    errno = ENAMETOOLONG;
    if (snprintf(folder->text, LONGEST_FOLDER, "%s/vitality-XXXXXX", parent) >= LONGEST_FOLDER ||
        mkdtemp(folder->text) == NULL) {
        return FAIL(error, STATUS_LIMIT, "%s: cannot make a folder: %s", parent, strerror(errno));
    }
    return STATUS_OK;
}

struct temporary_path temporary_file(const struct temporary_path *folder, const char *name)
{
    struct temporary_path file;
    snprintf(file.text, sizeof file.text, "%.*s/%.*s", LONGEST_FOLDER, folder->text, LONGEST_NAME,
             name);
    return file;
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *place)
{
    (void)info;
    (void)kind;
    (void)place;
    return remove(path);
}

void temporary_remove(const struct temporary_path *folder)
{
    nftw(folder->text, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}
