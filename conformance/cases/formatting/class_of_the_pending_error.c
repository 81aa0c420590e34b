/* The class to raise may be one that only the pending error keeps alive. */
#include "case.h"

void run(void) {
    PyObject *class = must(PyErr_NewException("m.Fleeting", NULL, NULL));
    PyErr_SetString(class, "first");
    Py_DECREF(class);
    SHOW(PyErr_Format(PyErr_Occurred(), "second, with the %s class", "same"));
}
