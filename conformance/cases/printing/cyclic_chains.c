/* Each exception of a cyclic chain is printed once. */
#include "printing.h"

void run(void) {
    PyObject *a = call(PyExc_ValueError, "s", "a"), *b = call(PyExc_KeyError, "s", "b");
    HEADING("its own cause");
    PyException_SetCause(a, Py_NewRef(a));
    PyErr_DisplayException(a);

    HEADING("a cause already shown lets the context through");
    PyException_SetContext(a, Py_NewRef(b));
    set(a, "__suppress_context__", Py_NewRef(Py_False));
    PyErr_DisplayException(a);

    HEADING("two in a ring");
    PyException_SetCause(a, NULL);
    set(a, "__suppress_context__", Py_NewRef(Py_False));
    PyException_SetCause(b, Py_NewRef(a));
    PyErr_DisplayException(a);
    PyErr_DisplayException(b);

    PyException_SetCause(b, NULL);
    Py_DECREF(a);
    Py_DECREF(b);
}
