/* A str is given where an exception or its class belongs. */
#include "program.h"

static PyObject *raise_text(PyObject *Py_UNUSED(self), PyObject *text) {
#ifdef MENDED
    PyErr_SetObject(PyExc_ValueError, text);
#else
    PyErr_SetRaisedException(Py_NewRef(text)); /* check: not-an-exception */
    PyErr_Clear();
    PyErr_Restore(Py_NewRef(text), NULL, NULL); /* check: not-an-exception */
#endif
    return NULL;
}

MAIN(raise_text, "s", "out of range")
