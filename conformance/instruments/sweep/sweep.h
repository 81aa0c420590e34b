/* The allocation sweep: a library that is preloaded into a case, and runs it again for each
 * allocation that it fails. It only records what happened; the runner judges that. */
#ifndef SWEEP_H
#define SWEEP_H

#define _GNU_SOURCE
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#pragma GCC visibility push(hidden)
#define INTERPOSED __attribute__((visibility("default")))

#define FATAL_ERROR "pyerr: fatal error"

enum { FRAMES = 16, MOST_STEPS = 1 << 25, MOST_SITES = 1 << 16 };

typedef struct {
    void *frames[FRAMES];
    int depth;
} Stack;

/* The addresses that a program or a shared library occupies. */
typedef struct {
    uintptr_t start, end, data_start;
} Image;

/* One run of the case. Its processes share this with the supervisor. */
typedef struct {
    /* Which allocation to fail, counted from 1. The first run fails none, and surveys them. */
    long target;
    /* Whether every later allocation fails too. */
    bool stays_exhausted;
    long allocations, steps;
    /* The process in which the target failed. */
    pid_t subject;
    /* Whether the case's own code has left the path that it took in the survey. */
    bool has_strayed;
    const char *ending;
    long leaked;
    Stack failed_at, ended_at;
    /* Why the library stopped the process, wherever the case has sent its stderr. */
    char last_words[512];
} Run;

/* What the survey found. */
typedef struct {
    long count;
    struct {
        long allocation;
        bool is_new_stack;
    } sites[MOST_SITES];
    uint32_t path[MOST_STEPS];
} Survey;

extern Run *this_run;
extern Survey *survey;
/* How many of the allocations that share one call stack are failed. */
extern long most_repeats;
extern Image program, library, c_library;

static inline bool holds(Image image, const void *address) {
    return image.start <= (uintptr_t)address && (uintptr_t)address < image.end;
}

/* run.c */
void begin_run(void);
bool should_fail(void *caller);

/* heap.c */
void keep_what_is_reachable(const void *start, const void *end);
long count_leaks(Stack *first);

#pragma GCC visibility pop

/* Of the library's own functions, these are all that the sweep calls. */
int Py_IsInitialized(void), Py_IsFinalizing(void), Py_FinalizeEx(void), PyGILState_Check(void);
extern void *PyExc_MemoryError;

#endif
