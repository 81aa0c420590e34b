/* PyErr_ProgramText gives a line of a file, or NULL without an error. */
#include "tracebacks.h"

void run(void) {
    WRITE_FILE("p.c", "  first\nsecond\n");
    PyObject *name = build("s", "p.c"), *bytes = build("y", "p.c"), *with_nul = must(PyUnicode_FromStringAndSize("p.c\0", 4));
    for (int line = -1; line <= 3; line++) {
        TAKE(PyErr_ProgramText("p.c", line));
        TAKE(PyErr_ProgramTextObject(name, line));
    }
    REFS(name);
    TAKE(PyErr_ProgramText(NULL, 1));
    TAKE(PyErr_ProgramText("missing.c", 1));
    TAKE(PyErr_ProgramTextObject(NULL, 1));
    TAKE(PyErr_ProgramTextObject(bytes, 1));
    TAKE(PyErr_ProgramTextObject(with_nul, 1));
    TAKE(PyErr_ProgramTextObject(Py_None, 1));
    PyErr_SetString(PyExc_ValueError, "pending");
    TAKE(PyErr_ProgramText("p.c", 1));
    PyErr_SetString(PyExc_ValueError, "pending");
    TAKE(PyErr_ProgramText("missing.c", 1));
    Py_DECREF(name);
    Py_DECREF(bytes);
    Py_DECREF(with_nul);
}
