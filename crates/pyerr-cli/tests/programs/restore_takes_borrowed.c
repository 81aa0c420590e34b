/* PyErr_Restore is given a reference that the caller does not own. */
#include "program.h"

static PyObject *raise_first(PyObject *Py_UNUSED(self), PyObject *messages) {
    PyObject *message = PyList_GetItem(messages, 0);
#ifdef MENDED
    Py_INCREF(message);
#endif
    PyErr_Restore(Py_NewRef(PyExc_ValueError), message, NULL); /* check: over-release */
    return NULL;
}

MAIN(raise_first, "[s]", "the first message")
