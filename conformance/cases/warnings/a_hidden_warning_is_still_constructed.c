/* A category's own constructor runs even when a filter hides the warning, and its failure is the result. */
#include "filters.h"

static int construct(PyObject *self, PyObject *args, PyObject *keywords) {
    (void)self, (void)keywords;
    SHOW(args);
    if (PyUnicode_EqualToUTF8(PyTuple_GET_ITEM(args, 0), "refuse")) {
        PyErr_SetString(PyExc_ValueError, "refused");
        return -1;
    }
    return 0;
}

void run(void) {
    PyType_Slot slots[] = {{Py_tp_init, construct}, {0, NULL}};
    PyType_Spec spec = {.name = "demo.Old", .slots = slots};
    PyObject *category = must(PyType_FromSpecWithBases(&spec, PyExc_DeprecationWarning));
    for (int round = 0; round < 2; round++) {
        STATUS(PyErr_WarnEx(category, "accept", 1));
        STATUS(PyErr_WarnEx(category, "refuse", 1));
    }
    REFS(category);
    Py_DECREF(category);

    STATUS(PyErr_WarnEx(PyExc_DeprecationWarning, "hidden", 1));
    PyErr_SetString(PyExc_KeyError, "pending");
    STATUS(PyErr_WarnEx(PyExc_DeprecationWarning, "hidden", 1));
}
