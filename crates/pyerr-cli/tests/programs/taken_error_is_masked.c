/* A MemoryError is taken and released, before or after another error is raised in its place. */
#include "program.h"

static PyObject *to_number(PyObject *Py_UNUSED(self), PyObject *value) {
    PyObject *text = PyObject_Str(value);
    PyObject *number = text ? PyNumber_Long(text) : NULL;
    Py_XDECREF(text);
#ifdef MENDED
    if (!number && !PyErr_ExceptionMatches(PyExc_ValueError)) {
        return NULL;
    }
#endif
    if (!text) {
        Py_DECREF(PyErr_GetRaisedException()); /* sweep: masked-error */
        PyErr_SetString(PyExc_TypeError, "unprintable");
    } else if (!number) {
        PyObject *error = PyErr_GetRaisedException(); /* sweep: masked-error */
        PyErr_Format(PyExc_TypeError, "not a number: %S", error);
        Py_DECREF(error);
    }
    return number;
}

MAIN(to_number, "d", 1.5)
