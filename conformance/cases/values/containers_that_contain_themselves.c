/* A cycle prints with an ellipsis, cannot be compared, and is collected. */
#include "samples.h"

static PyObject *cycle(void) {
    PyObject *list = build("[]"), *dict = build("{sO}", "list", list), *tuple = build("(OO)", list, dict);
    PyList_Append(list, tuple);
    PyDict_SetItemString(dict, "self", dict);
    Py_DECREF(list);
    Py_DECREF(dict);
    return tuple;
}

void run(void) {
    PyGC_Collect();
    PyObject *first = cycle(), *second = cycle();
    SHOW(first);
    SHOW(PyTuple_GET_ITEM(first, 0));
    SHOW(PyTuple_GET_ITEM(first, 1));
    SHOW_INT(PyObject_RichCompareBool(first, second, Py_EQ));
    PENDING();
    PyErr_Clear();
    Py_DECREF(first);
    Py_DECREF(second);
    SHOW_INT(PyGC_Collect());
}
