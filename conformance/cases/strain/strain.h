/* What the strain programs share: a cap on their memory, large structures, and threads. */
#ifndef STRAIN_H
#define STRAIN_H

#include "case.h"
#include <fcntl.h>
#include <pthread.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LONG = SCALED(1000000), DEEP = SCALED(500000), MEMORY_CAP = 1 << 30 };

__attribute__((constructor)) static void cap_memory(void) {
    if (setrlimit(RLIMIT_DATA, &(struct rlimit){MEMORY_CAP, MEMORY_CAP}) != 0) {
        exit(CASE_BROKEN);
    }
}

/* These three steal `core`. */
static inline PyObject *chain_from(PyObject *core, int length) {
    for (int i = 1; i < length; i++) {
        PyObject *link = must(PyObject_CallNoArgs(PyExc_ValueError));
        PyException_SetContext(link, core);
        core = link;
    }
    return core;
}

static inline PyObject *tuples_around(PyObject *core, int depth) {
    for (int i = 0; i < depth; i++) {
        core = build("(N)", core);
    }
    return core;
}

static inline PyObject *groups_around(PyObject *core, int depth) {
    for (int i = 0; i < depth; i++) {
        core = call(PyExc_BaseExceptionGroup, "s(N)", "g", core);
    }
    return core;
}

/* Prints only the class of the error, since a RecursionError's text tells the size of the stack. */
#define ATTEMPT(succeeds) show_attempt(#succeeds, (succeeds))
static inline void show_attempt(const char *label, int has_succeeded) {
    PyObject *class = PyErr_Occurred();
    printf("%s: %s, %s\n", label, has_succeeded ? "yes" : "no", class ? PyExceptionClass_Name(class) : "no error");
    PyErr_Clear();
}

static inline int made(PyObject *result) {
    Py_XDECREF(result);
    return result != NULL;
}

static inline pthread_t start_thread(void *(*work)(void *), void *argument, size_t stack_size) {
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    if (pthread_attr_setstacksize(&attributes, stack_size) || pthread_create(&thread, &attributes, work, argument)) {
        exit(CASE_BROKEN);
    }
    pthread_attr_destroy(&attributes);
    return thread;
}

static inline void run_in_thread(void *(*work)(void *), void *argument, size_t stack_size) {
    Py_BEGIN_ALLOW_THREADS
    pthread_join(start_thread(work, argument, stack_size), NULL);
    Py_END_ALLOW_THREADS
}

/* Displays an exception into a file, and prints how many lines that took and the last few. */
static inline void summarize_display(PyObject *exception) {
    enum { SHOWN = 3 };
    int saved = dup(STDERR_FILENO), file = creat("display", 0600);
    dup2(file, STDERR_FILENO);
    PyErr_DisplayException(exception);
    dup2(saved, STDERR_FILENO);
    close(saved), close(file);

    FILE *display = fopen("display", "r");
    char lines[SHOWN][200] = {""};
    int count = 0;
    while (fgets(lines[count % SHOWN], sizeof *lines, display)) {
        count++;
    }
    fclose(display);
    printf("displayed in %d lines, ending:\n", count);
    for (int i = count < SHOWN ? 0 : count - SHOWN; i < count; i++) {
        fputs(lines[i % SHOWN], stdout);
    }
}

#endif
