/* The fixed errors: a bad argument, a bad call and no memory. Each replaces what was set. */
#include "case.h"

void run(void) {
    PyObject *handled = call(PyExc_KeyError, "s", "handled");
    for (int round = 0; round < 2; round++) {
        STATUS(PyErr_BadArgument());
        DO((PyErr_BadInternalCall)());
        DO(_PyErr_BadInternalCall("spam.c", 12));
        PyErr_SetString(PyExc_ValueError, "replaced");
        TAKE(PyErr_NoMemory());
        PyErr_SetHandledException(handled);
    }
    PyErr_SetHandledException(NULL);
    Py_DECREF(handled);

    PyErr_BadInternalCall();
    PENDING();
    PyErr_NoMemory();
    PyObject *first = PyErr_GetRaisedException();
    PyErr_NoMemory();
    PyObject *second = PyErr_GetRaisedException();
    SHOW_INT(first == second);
    REFS(first);
    ATTR(first, "args");
    Py_DECREF(first);
    Py_DECREF(second);
}
