/* split builds its parts with derive, which a subclass may override. */
#include "groups.h"

static PyObject *derive(PyObject *self, PyObject *members) {
    SHOW(members);
    PyObject *message = ((PyBaseExceptionGroupObject *)self)->msg;
    if (PyUnicode_CompareWithASCIIString(message, "fail") == 0) {
        return refuse(self);
    }
    if (PyUnicode_CompareWithASCIIString(message, "no group") == 0) {
        return leaf(ValueError, 0);
    }
    return call(Py_TYPE(self), "sO", "derived", members);
}

void run(void) {
    static PyMethodDef methods[] = {{"derive", derive, METH_O, NULL}, {NULL, NULL, 0, NULL}};
    PyObject *classes[] = {subclass("demo.Plain", PyExc_BaseExceptionGroup, 0, NULL),
                           subclass("demo.Deriving", PyExc_BaseExceptionGroup, Py_tp_methods, methods)};
    const char *messages[] = {"fine", "fail", "no group"};
    for (int c = 0; c < 2; c++) {
        for (int m = 0; m < 3; m++) {
            PyObject *error = call(classes[c], "s[NN]", messages[m], leaf(ValueError, 1), leaf(SystemExit, 2));
            TAKE(PyObject_CallMethod(error, "split", "O", PyExc_ValueError));
            TAKE(PyObject_CallMethod(error, "subgroup", "O", PyExc_ValueError));
            Py_DECREF(error);
        }
        Py_DECREF(classes[c]);
    }
    PyObject *error = nested_group();
    PyException_SetCause(error, leaf(OSError, 5));
    PyObject *member = leaf(SystemExit, 1);
    DESCRIBE(PyObject_CallMethod(error, "derive", "[O]", member));
    Py_DECREF(member);
    DESCRIBE(PyObject_CallMethod(error, "derive", "[]"));
    Py_DECREF(error);
}
