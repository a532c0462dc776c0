#include "base/output.h"

#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static enum status cannot_write(const char *path, struct error *error)
{
    return FAIL(error, STATUS_LIMIT, "%s: cannot write: %s", path, strerror(errno));
}

static enum status open_stream(struct output *output, const char *path, struct error *error)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    const bool replaceable = !exists || S_ISREG(old.st_mode);
    /* Through a symbolic link, it is the link's target that gets replaced. */
    output->path = exists && replaceable ? realpath(path, NULL) : strdup(path);
    if (output->path == NULL) {
        return cannot_write(path, error);
    }
    if (replaceable &&
        asprintf(&output->temporary, "%s.%ld.part", output->path, (long)getpid()) < 0) {
        output->temporary = NULL;
        return OUT_OF_MEMORY(error);
    }
    output->stream = fopen(replaceable ? output->temporary : path, "we");
    if (output->stream == NULL) {
        return cannot_write(path, error);
    }
    if (exists && replaceable) {
        fchmod(fileno(output->stream), old.st_mode & ACCESSPERMS);
    }
    return STATUS_OK;
}

static void forget(struct output *output)
{
    free(output->path);
    free(output->temporary);
    *output = (struct output){0};
}

enum status output_open(struct output *output, const char *path, struct error *error)
{
    *output = (struct output){0};
    if (strcmp(path, "-") == 0) {
        output->stream = stdout;
        return STATUS_OK;
    }
    const enum status status = open_stream(output, path, error);
    if (status != STATUS_OK) {
        forget(output);
    }
    return status;
}

enum status output_close(struct output *output, enum status written, struct error *error)
{
    const bool renamed = output->temporary != NULL;
    bool whole = fflush(output->stream) == 0 && !ferror(output->stream) &&
                 (!renamed || fsync(fileno(output->stream)) == 0);
    if (output->path != NULL) {
        whole = fclose(output->stream) == 0 && whole;
    }
    if (written == STATUS_OK &&
        (!whole || (renamed && rename(output->temporary, output->path) != 0))) {
        written = cannot_write(output->path == NULL ? "standard output" : output->path, error);
    }
    if (written != STATUS_OK && renamed) {
        unlink(output->temporary);
    }
    forget(output);
    return written;
}

enum status make_directories(const char *path, struct error *error)
{
    char *prefix = strdup(path);
    if (prefix == NULL) {
        return OUT_OF_MEMORY(error);
    }
    enum status status = STATUS_OK;
    const size_t length = strlen(path);
    for (size_t end = 1; end <= length && status == STATUS_OK; end++) {
        if (path[end] == '/' || end == length) {
            prefix[end] = '\0';
            if (mkdir(prefix, ACCESSPERMS) != 0 && errno != EEXIST) {
                status = cannot_write(prefix, error);
            }
            prefix[end] = path[end];
        }
    }
    free(prefix);
    return status;
}
