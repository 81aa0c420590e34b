/* Clean-up code calls a method before the error has been set aside. */
#include "program.h"

static PyObject *fail_and_empty(PyObject *Py_UNUSED(self), PyObject *buffer) {
    PyErr_SetString(PyExc_OSError, "the write failed");
#ifdef MENDED
    PyObject *error = PyErr_GetRaisedException();
#endif
    Py_XDECREF(PyObject_CallMethod(buffer, "clear", NULL)); /* check: call-with-error */
#ifdef MENDED
    PyErr_SetRaisedException(error);
#endif
    return NULL;
}

MAIN(fail_and_empty, "[]")
