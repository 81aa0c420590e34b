/* A chain is printed oldest first. A cause hides the context, and so does suppressing it. */
#include "printing.h"

static PyObject *error_at(const char *message, int line) {
    return through(call(PyExc_ValueError, "s", message), message, "chain.c", line);
}

void run(void) {
    PyObject *top = error_at("top", 3), *middle = error_at("middle", 2);
    PyException_SetContext(middle, call(PyExc_KeyError, "s", "root"));
    PyException_SetContext(top, error_at("context", 4));
    PyException_SetCause(top, middle);
    HEADING("cause, then context");
    PyErr_DisplayException(top);

    HEADING("suppressed context");
    PyException_SetCause(top, NULL);
    PyErr_DisplayException(top);

    HEADING("context no longer suppressed");
    set(top, "__suppress_context__", Py_NewRef(Py_False));
    PyErr_DisplayException(top);

    HEADING("None as cause");
    PyException_SetCause(top, Py_NewRef(Py_None));
    set(top, "__suppress_context__", Py_NewRef(Py_False));
    PyErr_DisplayException(top);

    HEADING("a cause that is no exception");
    PyException_SetCause(top, build("i", 5));
    display(top);
}
