/* The message holds what the arguments were at the call, and no reference to them. */
#include "case.h"

void run(void) {
    char format[] = "%s %R", name[] = "before";
    PyObject *list = build("[i]", 1);
    PyErr_Format(PyExc_ValueError, format, name, list);
    REFS(list);
    strcpy(name, "after");
    strcpy(format, "other");
    PyList_SetItem(list, 0, Py_NewRef(Py_None));
    SHOW_ERROR();
    Py_DECREF(list);
}
