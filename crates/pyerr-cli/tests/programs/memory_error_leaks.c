/* An error is set aside for the clean-up, and another reference to it is put back. */
#include "program.h"

static PyObject *describe(PyObject *Py_UNUSED(self), PyObject *value) {
    PyObject *text = PyObject_Repr(value);
    PyObject *error = PyErr_GetRaisedException(); /* sweep: leak */
    PyErr_SetRaisedException(Py_XNewRef(error));
#ifdef MENDED
    Py_XDECREF(error);
#endif
    return text;
}

MAIN(describe, "d", 1.5)
