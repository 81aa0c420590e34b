/* What is raised from errno is whatever calling the first argument gives. */
#include "../exception_objects/instances.h"

static PyObject *make_error(PyObject *self, PyObject *args) {
    (void)self;
    return PyObject_Call(PyExc_KeyError, args, NULL);
}

void run(void) {
    static PyMethodDef definition = {"make_error", make_error, METH_VARARGS, NULL};
    PyObject *factory = must(PyCFunction_New(&definition, NULL));
    PyObject *lenient = subclass("demo.Lenient", (PyObject *)&PyBaseObject_Type, Py_tp_new, PyType_GenericNew);
    errno = ENOENT;
    TAKE(PyErr_SetFromErrno(factory));
    errno = ENOENT;
    TAKE(PyErr_SetFromErrno(lenient));
    errno = ENOENT;
    TAKE(PyErr_SetFromErrno(Py_None));
    Py_DECREF(lenient);
    Py_DECREF(factory);
}
