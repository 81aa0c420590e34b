/* With no class, PyErr_Restore clears the indicator, and takes neither the value nor the traceback. */
#include "probes.h"

void run(void) {
    PyObject *value = build("[]"), *traceback = new_traceback();
    PyObject *keep = build("(OO)", value, traceback);
    PyErr_SetNone(PyExc_ValueError);
    DO(PyErr_Restore(NULL, value, traceback));
    REFS(value);
    REFS(traceback);
    Py_DECREF(value);
    Py_DECREF(traceback);
    Py_DECREF(keep);
}
