/* A borrowed item is given one reference too many. */
#include "program.h"

static PyObject *first(PyObject *Py_UNUSED(self), PyObject *items) {
    PyObject *item = PyList_GetItem(items, 0); /* check: leak */
#ifndef MENDED
    Py_INCREF(item);
#endif
    return PyTuple_Pack(1, item);
}

MAIN(first, "[d]", 2.5)
