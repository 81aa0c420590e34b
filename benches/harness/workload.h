/* What a workload is written with.
 *
 * A workload defines STEP, one repetition of the work, in which `i` counts the repetitions. The
 * step is compiled twice: with its expectations, to be run before any timing, and without them. */
#ifndef WORKLOAD_H
#define WORKLOAD_H

#include "driver.h"

#include <dlfcn.h>

#include "python311.h"

#define STEP \
    static inline __attribute__((always_inline)) void step( \
        __attribute__((unused)) size_t i, __attribute__((unused)) bool checking)
STEP;

/* A workload whose step is long defines this as 1. */
#ifndef CHECKED_STEPS
#define CHECKED_STEPS VARIANTS
#endif

void check_steps(void) {
    for (size_t i = 0; i < CHECKED_STEPS; i++) step(i, true);
}

void run_steps(size_t count) {
    for (size_t i = 0; i < count; i++) step(i, false);
}

#define MESSAGE(i) messages[(i) % VARIANTS]
#define CLASS(i) ((i) & 1 ? PyExc_TypeError : PyExc_ValueError)

/* The condition is not evaluated in a timed step, so it must not hold the work. */
#define EXPECT(condition) (!checking || (condition) ? (void)0 : fail(__FILE__, __LINE__, #condition))
#define EXPECT_RAISED(class, ...) EXPECT(is_raised(class, formatted(__VA_ARGS__)))

/* The text lasts until this thread's next call. */
__attribute__((format(printf, 1, 2))) static inline const char *formatted(const char *format, ...) {
    static __thread char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return text;
}

static inline bool is_error(PyObject *error, PyObject *class, const char *text) {
    if (!error || (PyObject *)Py_TYPE(error) != class) return false;
    PyObject *str = PyObject_Str(error);
    bool same = str && strcmp(PyUnicode_AsUTF8(str), text) == 0;
    Py_XDECREF(str);
    return same;
}

/* Leaves the error set. */
static inline bool is_raised(PyObject *class, const char *text) {
    if (PyErr_Occurred() != class) return false;
    const char *(*floor_message)(void) = dlsym(RTLD_DEFAULT, "floor_message");
    if (floor_message) return strcmp(floor_message(), text) == 0;
    PyObject *error = PyErr_GetRaisedException();
    bool same = is_error(error, class, text);
    PyErr_SetRaisedException(error);
    return same;
}

#endif
