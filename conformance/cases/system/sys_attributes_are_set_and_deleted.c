/* PySys_GetObject lends an attribute and leaves the indicator alone; PySys_SetObject sets or deletes one. */
#include "case.h"

void run(void) {
    PyObject *list = build("[]"), *sys = must(PyImport_ImportModule("sys"));
    SHOW(PySys_GetObject("custom"));
    STATUS(PySys_SetObject("custom", list));
    SHOW(PySys_GetObject("custom"));
    ATTR(sys, "custom");
    REFS(list);
    PyErr_SetString(PyExc_KeyError, "pending");
    SHOW(PySys_GetObject("custom"));
    STATUS(PySys_SetObject("custom", NULL));
    STATUS(PySys_SetObject("custom", NULL));
    STATUS(PySys_SetObject("\xff", list));
    ATTR(sys, "custom");
    REFS(list);
    Py_DECREF(sys);
    Py_DECREF(list);
}
