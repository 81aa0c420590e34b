/* A tuple raised as a KeyError becomes several arguments. */
#include "program.h"

static PyObject *miss(PyObject *Py_UNUSED(self), PyObject *key) {
#ifdef MENDED
    PyObject *arguments = PyTuple_Pack(1, key);
    if (arguments) {
        PyErr_SetObject(PyExc_KeyError, arguments);
        Py_DECREF(arguments);
    }
#else
    PyErr_SetObject(PyExc_KeyError, key); /* check: unpacked-tuple */
    PyErr_Clear();
    PyErr_SetObject(PyExc_StopIteration, key); /* check: unpacked-tuple */
#endif
    return NULL;
}

MAIN(miss, "(ii)", 3, 4)
