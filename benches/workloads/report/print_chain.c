/* Raise a chain of three exceptions, each with two traceback entries, and print it. */
#include "workload.h"

extern void _PyTraceback_Add(const char *function, const char *file, int line);

STEP {
    PyObject *error = NULL;
    for (int depth = 0; depth < 3; depth++) {
        PyObject *cause = error;
        PyErr_SetString(CLASS(depth), MESSAGE(i + depth));
        _PyTraceback_Add("read_field", "field.c", 10 + i % VARIANTS);
        _PyTraceback_Add("read_record", "record.c", 200 + depth);
        error = PyErr_GetRaisedException();
        if (cause) PyException_SetCause(error, cause);
    }
    PyErr_SetRaisedException(error);

    if (checking) capture_stderr();
    PyErr_PrintEx(0);
    EXPECT(captured_lines_with("  File \"") == 6 && captured_lines_with("direct cause") == 2);
    EXPECT(captured_lines_with(formatted("TypeError: %s", MESSAGE(i + 1))) == 1);
    if (checking) discard_stderr();
}
