/* Running a misuse in a child process, to see how the library stops it. */
#include "../cases/strain/strain.h"

typedef struct {
    int signal;
    char message[300];
} Stop;

static inline Stop stop_of(void (*misuse)(void *), void *argument) {
    Stop stop = {0};
    int status, errors = open("errors", O_RDWR | O_CREAT | O_TRUNC, 0600);
    fflush(stdout);
    pid_t child = fork();
    if (child == 0) {
        dup2(errors, STDOUT_FILENO);
        dup2(errors, STDERR_FILENO);
        alarm(10);
        misuse(argument);
        _exit(0);
    }
    if (waitpid(child, &status, 0) < 0 || pread(errors, stop.message, sizeof stop.message - 1, 0) < 0) {
        exit(CASE_BROKEN);
    }
    close(errors);
    stop.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    stop.message[strcspn(stop.message, "\n")] = '\0';
    return stop;
}
