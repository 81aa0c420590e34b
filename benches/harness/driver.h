/* What the driver and a workload offer each other. */
#ifndef DRIVER_H
#define DRIVER_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stdbool.h>

/* A workload may define this, to make what its steps need. It is not timed. */
void prepare(void);
/* workload.h defines these two from the workload's step(). */
void check_steps(void);
void run_steps(size_t count);

/* The number after the workload's name: the length of a chain, or a count of threads. */
extern long size;

/* Messages of 8 to 71 bytes, each at an address of its own, in no order of length. */
#define VARIANTS 64
extern char *messages[VARIANTS];

_Noreturn void fail(const char *file, int line, const char *expectation);

/* Collects what the library writes to stderr, until discard_stderr(). */
void capture_stderr(void);
long captured_lines_with(const char *text);
void discard_stderr(void);

#endif
