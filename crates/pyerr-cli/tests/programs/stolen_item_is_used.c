/* An object is used after the tuple that stole it has died. */
#include "program.h"

static PyObject *measure(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(argument)) {
    PyObject *holder = PyTuple_New(1);
    PyObject *name = holder ? PyUnicode_FromString("circle") : NULL;
    if (!name) {
        Py_XDECREF(holder);
        return NULL;
    }
    PyTuple_SetItem(holder, 0, name);
#ifdef MENDED
    Py_ssize_t length = PyObject_Size(name);
    Py_DECREF(holder);
#else
    Py_DECREF(holder);
    Py_ssize_t length = PyObject_Size(name); /* check: use-after-free */
#endif
    return PyLong_FromSsize_t(length);
}

MAIN(measure, "")
