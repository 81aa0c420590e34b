/* PyErr_Occurred lends the class, to which the error holds one reference until it is cleared. */
#include "probes.h"

void run(void) {
    PyObject *class = new_error_class("spam.Error", NULL);
    PENDING();
    DO(PyErr_Clear());
    REFS(class);
    PyErr_SetString(class, "first");
    SHOW_INT(PyErr_Occurred() == class);
    REFS(class);
    PyErr_SetNone(class);
    REFS(class);
    PyErr_SetString(PyExc_ValueError, "another class");
    PENDING();
    REFS(class);
    PyErr_SetNone(class);
    PyErr_Clear();
    PENDING();
    REFS(class);
    Py_DECREF(class);
}
