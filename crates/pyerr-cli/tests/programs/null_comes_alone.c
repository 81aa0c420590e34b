/* A method returns NULL and sets no error. */
#include "program.h"

static PyObject *refuse(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(argument)) { /* check: null-without-error */
#ifdef MENDED
    PyErr_SetNone(PyExc_NotImplementedError);
#endif
    return NULL; }

MAIN(refuse, "")
