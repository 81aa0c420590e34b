/* A predicate is asked about each group and then, unless it agrees, about the members. */
#include "groups.h"

static PyObject *predicate(PyObject *wanted, PyObject *error) {
    SHOW(error);
    if (wanted == Py_None && PyObject_TypeCheck(error, (PyTypeObject *)PyExc_TypeError)) {
        return refuse(error);
    }
    return build(error == wanted ? "[i]" : "[]", 1);
}

void run(void) {
    static PyMethodDef definition = {"predicate", predicate, METH_O, NULL};
    PyObject *error = nested_group();
    PyObject *wanted[] = {error, MEMBER(error, 1), MEMBER(MEMBER(error, 1), 0), Py_False, Py_None};
    for (int i = 0; i < 5; i++) {
        PyObject *function = must(PyCFunction_New(&definition, wanted[i]));
        TAKE(PyObject_CallMethod(error, "split", "O", function));
        TAKE(PyObject_CallMethod(error, "subgroup", "O", function));
        Py_DECREF(function);
    }
    REFS(error), REFS(MEMBER(error, 0));
    Py_DECREF(error);
}
