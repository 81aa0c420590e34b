/* A function that libpython does not guard is given the wrong kind of object. */
#include "program.h"

static PyObject *get_arguments(PyObject *Py_UNUSED(self), PyObject *error) {
#ifdef MENDED
    if (!PyExceptionInstance_Check(error)) {
        return PyErr_Format(PyExc_TypeError, "expected an exception, not %T", error);
    }
#endif
    PyObject *arguments = PyException_GetArgs(error); /* check: misuse */
    Py_DECREF(arguments);
    Py_RETURN_NONE;
}

MAIN(get_arguments, "[]")
