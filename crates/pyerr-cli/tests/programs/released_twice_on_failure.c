/* An N unit steals even when the call fails. */
#include "program.h"

static PyObject *pair(PyObject *Py_UNUSED(self), PyObject *second) {
    PyObject *first = PyFloat_FromDouble(0.5);
    PyObject *both = Py_BuildValue("(dNO)", 1.0, first, second);
#ifndef MENDED
    if (!both) {
        Py_XDECREF(first); /* sweep: over-release */
    }
#endif
    return both;
}

MAIN(pair, "")
