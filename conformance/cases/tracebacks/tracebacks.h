/* Fixtures for the cases about tracebacks and source lines. */
#include "../plumbing.h"
#include <frameobject.h>
#include <sys/stat.h>

/* A new traceback of one entry. */
static inline PyObject *traceback_at(const char *file, int line) {
    PyErr_SetNone(PyExc_ValueError);
    add_traceback_entry("f", file, line);
    PyObject *error = take_raised();
    PyObject *traceback = must(PyException_GetTraceback(error));
    Py_DECREF(error);
    return traceback;
}

/* Shows a line as each of the three readers of source files finds it. */
static inline void show_source_line(const char *file, int line) {
    printf("-- %s:%d\n", file, line);
    fprintf(stderr, "-- %s:%d\n", file, line);
    TAKE(PyErr_ProgramText(file, line));
    PyObject *traceback = traceback_at(file, line), *module = must(PyImport_ImportModule("traceback"));
    case_take("format_tb", PyObject_CallMethod(module, "format_tb", "O", traceback));
    case_status("PyTraceBack_Print", PyTraceBack_Print(traceback, PySys_GetObject("stderr")));
    Py_DECREF(module);
    Py_DECREF(traceback);
}

/* Writes a file, and shows its first three lines. */
#define SHOW_SOURCE(file, literal) \
    do { \
        WRITE_FILE(file, literal); \
        for (int line = 1; line <= 3; line++) { \
            show_source_line(file, line); \
        } \
    } while (0)
