/* Py_ReprEnter holds a reference until the matching leave, which keeps any error. */
#include "case.h"

void run(void) {
    PyObject *outer = build("[]"), *inner = build("[i]", 1);
    DO(Py_ReprLeave(outer));
    STATUS(Py_ReprEnter(outer));
    REFS(outer);
    STATUS(Py_ReprEnter(inner));
    STATUS(Py_ReprEnter(outer));
    REFS(outer);
    SHOW(inner);

    PyErr_SetString(PyExc_ValueError, "kept");
    DO(Py_ReprLeave(outer));
    REFS(outer);
    STATUS(Py_ReprEnter(inner));
    Py_ReprLeave(inner);
    Py_ReprLeave(inner);
    REFS(inner);
    SHOW(inner);
    SHOW(PyDict_GetItemString(PyThreadState_GetDict(), "Py_Repr"));
    Py_DECREF(outer);
    Py_DECREF(inner);
}
