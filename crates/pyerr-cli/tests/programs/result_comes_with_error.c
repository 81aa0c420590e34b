/* An error is set, and a result returned all the same. */
#include "program.h"

static PyObject *save(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(argument)) {
    PyErr_SetString(PyExc_OSError, "the disk is full"); /* check: result-with-error */
#ifdef MENDED
    return NULL;
#else
    Py_RETURN_NONE;
#endif
}

MAIN(save, "")
