/* Turning an object into text is a point at which a signal is raised. */
#include "case.h"

void run(void) {
    PyObject *list = build("[i]", 1);
    PyErr_SetInterrupt();
    TAKE(PyObject_Repr(list));
    PyErr_SetInterrupt();
    TAKE(PyObject_Str(list));
    PyErr_SetInterrupt();
    TAKE(PyErr_Format(PyExc_ValueError, "%R", list));
    Py_DECREF(list);
}
