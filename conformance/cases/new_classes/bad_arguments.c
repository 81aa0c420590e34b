/* Each way for PyErr_NewException to fail, and two odd bases that it accepts. */
#include "case.h"

void run(void) {
    PyObject *list = build("[O]", PyExc_KeyError), *empty = build("()"), *instance = PyObject_CallNoArgs(PyExc_KeyError);
    TAKE(PyErr_NewException("Undotted", NULL, NULL));
    TAKE(PyErr_NewException("", NULL, NULL));
    TAKE(PyErr_NewException("\xff.Error", NULL, NULL));
    TAKE(PyErr_NewException("app.\xff", NULL, NULL));
    TAKE(PyErr_NewException("app.Error", list, NULL));
    TAKE(PyErr_NewException("app.Error", instance, NULL));
    TAKE(PyErr_NewException("app.Error", Py_None, NULL));
    TAKE(PyErr_NewException("app.Error", (PyObject *)&PyBool_Type, NULL));
    TAKE(PyErr_NewException("app.Error", (PyObject *)&PyLong_Type, NULL));
    TAKE(PyErr_NewException("app.Error", empty, NULL));
    TAKE(PyErr_NewExceptionWithDoc("Undotted", "Doc.", NULL, NULL));
    TAKE(PyErr_NewExceptionWithDoc("app.Error", "\xff", NULL, NULL));
    TAKE(PyErr_NewExceptionWithDoc("app.Error", "Doc.", NULL, list));
    REFS(list);
    Py_DECREF(list);
    Py_DECREF(empty);
    Py_DECREF(instance);
}
