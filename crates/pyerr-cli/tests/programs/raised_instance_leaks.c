/* An instance is made, given a cause, raised with PyErr_SetObject and never released. */
#include "program.h"

static PyObject *read_port(PyObject *Py_UNUSED(self), PyObject *text) {
    PyObject *port = PyNumber_Long(text);
    if (port || !PyErr_ExceptionMatches(PyExc_ValueError)) {
        return port;
    }
    PyObject *cause = PyErr_GetRaisedException();
    PyObject *error = PyObject_CallFunction(PyExc_RuntimeError, "s", "bad port"); /* check: leak */
    if (!error) {
        Py_DECREF(cause);
        return NULL;
    }
    PyException_SetCause(error, cause);
    PyErr_SetObject(PyExc_RuntimeError, error);
#ifdef MENDED
    Py_DECREF(error);
#endif
    return NULL;
}

MAIN(read_port, "s", "eighty")
