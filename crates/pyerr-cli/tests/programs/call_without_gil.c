/* An error is raised between Py_BEGIN_ALLOW_THREADS and Py_END_ALLOW_THREADS. */
#include "program.h"

static PyObject *open_nothing(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(argument)) {
    Py_BEGIN_ALLOW_THREADS
    PyMem_RawFree(PyMem_RawMalloc(1));
    close(-1);
#ifndef MENDED
    PyErr_SetFromErrno(PyExc_OSError); /* check: no-gil */
#endif
    Py_END_ALLOW_THREADS
    return PyErr_SetFromErrno(PyExc_OSError);
}

MAIN(open_nothing, "")
