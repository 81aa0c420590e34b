/* The message, class or value of a new error may be kept alive only by the one it replaces. */
#include "probes.h"

void run(void) {
    PyObject *message = build("s", "borrowed from the old error");
    PyErr_SetObject(PyExc_KeyError, message);
    Py_DECREF(message);
    DO(PyErr_SetString(PyExc_ValueError, PyUnicode_AsUTF8(message)));

    PyObject *value = build("[i]", 1);
    PyErr_SetObject(PyExc_KeyError, value);
    Py_DECREF(value);
    DO(PyErr_SetObject(PyExc_ValueError, value));

    PyObject *class = new_error_class("spam.Error", NULL);
    PyErr_SetString(class, "first");
    Py_DECREF(class);
    PyErr_SetString(PyErr_Occurred(), "second");
    DO(PyErr_SetNone(PyErr_Occurred()));
}
