/* A view is not released on an error path, and keeps its object alive. */
#include "program.h"

static PyObject *copy(PyObject *Py_UNUSED(self), PyObject *arguments) {
    PyObject *data;
    Py_buffer view;
    if (!PyArg_ParseTuple(arguments, "O", &data)) {
        return NULL;
    }
    if (PyObject_GetBuffer(data, &view, PyBUF_SIMPLE) < 0) { /* sweep: leak */
        return NULL;
    }
    PyObject *result = PyBytes_FromStringAndSize(view.buf, view.len);
#ifndef MENDED
    if (!result) {
        return NULL;
    }
#endif
    PyBuffer_Release(&view);
    return result;
}

MAIN(copy, "(y)", "some data")
