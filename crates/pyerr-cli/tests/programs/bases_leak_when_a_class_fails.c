/* A class is refused before it has a name, and the tuple of its bases is forgotten. */
#include "program.h"

static PyObject *make_class(PyObject *Py_UNUSED(self), PyObject *name) {
    PyObject *bases = PyTuple_Pack(1, PyExc_Exception); /* check: leak */
    PyObject *class = bases ? PyObject_CallFunction((PyObject *)&PyType_Type, "OO{}", name, bases) : NULL;
#ifndef MENDED
    if (!class) {
        return NULL;
    }
#endif
    Py_XDECREF(bases);
    return class;
}

MAIN(make_class, "s#", "a\0b", (Py_ssize_t)3)
