/* A program in a process group of its own hears no Ctrl-C, so each group is led by a guard: a shell
 * that kills the group when a pipe from the caller closes. That covers `kill -9` of the caller too,
 * and keeps the group's number from being reused while it may still be signalled. */
#include "base/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/clock.h"

enum {
    STREAM_COUNT = 3
};

/* The descriptors of one run, each -1 until it is open. */
struct descriptors {
    int stream[STREAM_COUNT];
    int lifeline[2];
};

static enum status cannot_start(const struct process *process, int cause, struct error *error)
{
    return FAIL(error, STATUS_LIMIT, "cannot start %s: %s", process->arguments[0], strerror(cause));
}

static enum status open_descriptors(const struct process *process, struct descriptors *open_ones,
                                    struct error *error)
{
    const char *paths[STREAM_COUNT] = {process->input, process->output, process->errors};
    for (int i = 0; i < STREAM_COUNT; i++) {
        const char *path = paths[i] == NULL ? "/dev/null" : paths[i];
        const int mode = i == STDIN_FILENO ? O_RDONLY : O_WRONLY | O_CREAT | O_TRUNC | O_APPEND;
        open_ones->stream[i] = open(path, mode | O_CLOEXEC, 0666);
        if (open_ones->stream[i] < 0) {
            return FAIL(error, i == STDIN_FILENO ? STATUS_INPUT : STATUS_LIMIT,
                        "%s: cannot open: %s", path, strerror(errno));
        }
    }
    if (pipe2(open_ones->lifeline, O_CLOEXEC) != 0) {
        return cannot_start(process, errno, error);
    }
    return STATUS_OK;
}

static void close_all(const int *descriptors, int count)
{
    for (int i = 0; i < count; i++) {
        if (descriptors[i] >= 0) {
            close(descriptors[i]);
        }
    }
}

/* Returns 0 or an errno value. */
static int start_guard(int lifeline, pid_t *guard)
{
    char shell[] = "/bin/sh";
    char flag[] = "-c";
    char script[] = "read -r line; kill -s KILL 0";
    char *arguments[] = {shell, flag, script, NULL};
    char *environment[] = {NULL};
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    int cause = posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    if (cause == 0) {
        cause = posix_spawn_file_actions_adddup2(&actions, lifeline, STDIN_FILENO);
    }
    if (cause == 0) {
        cause = posix_spawn(guard, shell, &actions, &attributes, arguments, environment);
    }
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return cause;
}

/* Runs between fork and exec, where other threads' locks may be held: system calls only. */
static _Noreturn void become_program(const struct process *process, const int *streams, pid_t group)
{
    const struct rlimit memory = {process->memory_limit, process->memory_limit};
    const struct rlimit no_core = {0, 0};
    bool ready = setpgid(0, group) == 0 && setrlimit(RLIMIT_CORE, &no_core) == 0;
    if (process->memory_limit != 0) {
        setrlimit(RLIMIT_AS, &memory); /* fails only if a tighter limit holds already */
    }
    for (int i = 0; i < STREAM_COUNT && ready; i++) {
        ready = (streams[i] == i ? fcntl(i, F_SETFD, 0) : dup2(streams[i], i)) >= 0;
    }
    /* execvp changes no argument; its prototype only predates const. */
    char *const *arguments = NULL;
    memcpy(&arguments, &process->arguments, sizeof arguments);
    if (ready) {
        execvp(arguments[0], arguments);
    }
    _exit(PROCESS_NOT_FOUND);
}

/* Leaves the child unreaped. Without pidfd_open, before Linux 5.3, it looks every millisecond. */
static bool ends_before(pid_t child, double deadline)
{
    struct pollfd watch = {.fd = (int)syscall(SYS_pidfd_open, child, 0), .events = POLLIN};
    siginfo_t ended = {0};
    while (waitid(P_PID, (id_t)child, &ended, WEXITED | WNOHANG | WNOWAIT) == 0 &&
           ended.si_pid == 0 && wall_seconds() < deadline) {
        poll(&watch, 1, watch.fd < 0 ? 1 : 20);
    }
    close_all(&watch.fd, 1);
    return ended.si_pid != 0;
}

static int reap(pid_t child, struct rusage *usage)
{
    int state = 0;
    while (wait4(child, &state, 0, usage) < 0 && errno == EINTR) {
    }
    return state;
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + 1e-6 * (double)time.tv_usec;
}

static enum status run_in_group(const struct process *process, const int *streams, pid_t group,
                                struct process_outcome *outcome, struct error *error)
{
    const double started = wall_seconds();
    const pid_t child = fork();
    if (child < 0) {
        return cannot_start(process, errno, error);
    }
    if (child == 0) {
        become_program(process, streams, group);
    }
    const bool late = process->timeout > 0 && !ends_before(child, started + process->timeout);
    if (late) {
        kill(child, SIGKILL);
    }
    struct rusage usage = {0};
    const int state = reap(child, &usage);
    const enum process_ending ending = WIFEXITED(state) ? PROCESS_EXITED : PROCESS_SIGNALLED;
    *outcome = (struct process_outcome){
        .ending = late ? PROCESS_TIMED_OUT : ending,
        .code = WIFEXITED(state) ? WEXITSTATUS(state) : WTERMSIG(state),
        .wall_seconds = wall_seconds() - started,
        .cpu_seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
        .peak_bytes = 1024 * (uint64_t)usage.ru_maxrss,
    };
    return STATUS_OK;
}

static enum status run_guarded(const struct process *process, struct descriptors *descriptors,
                               struct process_outcome *outcome, struct error *error)
{
    TRY(open_descriptors(process, descriptors, error));
    pid_t guard = 0;
    const int cause = start_guard(descriptors->lifeline[0], &guard);
    if (cause != 0) {
        return cannot_start(process, cause, error);
    }
    const enum status status = run_in_group(process, descriptors->stream, guard, outcome, error);
    kill(-guard, SIGKILL);
    reap(guard, NULL);
    return status;
}

enum status process_run(const struct process *process, struct process_outcome *outcome,
                        struct error *error)
{
    struct descriptors descriptors = {{-1, -1, -1}, {-1, -1}};
    const enum status status = run_guarded(process, &descriptors, outcome, error);
    close_all(descriptors.stream, STREAM_COUNT);
    close_all(descriptors.lifeline, 2);
    return status;
}

/* The last line with any text, from the file's last `size` - 1 bytes, without control codes. */
static const char *last_line(const char *path, char *tail, size_t size)
{
    size_t length = 0;
    FILE *file = path == NULL ? NULL : fopen(path, "re");
    if (file != NULL) {
        if (fseek(file, 1 - (long)size, SEEK_END) != 0) {
            rewind(file);
        }
        length = fread(tail, 1, size - 1, file);
        fclose(file);
    }
    while (length > 0 && (unsigned char)tail[length - 1] <= ' ') {
        length--;
    }
    tail[length] = '\0';
    for (; length > 0 && tail[length - 1] != '\n'; length--) {
        if ((unsigned char)tail[length - 1] < ' ') {
            tail[length - 1] = ' ';
        }
    }
    return tail + length;
}

void process_describe(const struct process_outcome *outcome, const char *errors, char *text,
                      size_t size)
{
    char tail[256];
    const char *said = last_line(errors, tail, sizeof tail);
    const char *colon = *said == '\0' ? "" : ": ";
    if (outcome->ending == PROCESS_TIMED_OUT) {
        snprintf(text, size, "timed out after %.3g s%s%s", outcome->wall_seconds, colon, said);
    } else if (outcome->ending == PROCESS_SIGNALLED) {
        snprintf(text, size, "was killed by signal %d%s%s", outcome->code, colon, said);
    } else {
        snprintf(text, size, "exited with status %d%s%s", outcome->code, colon, said);
    }
}
