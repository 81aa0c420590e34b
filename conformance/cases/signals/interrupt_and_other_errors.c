/* Noting a signal leaves an error alone; the KeyboardInterrupt is chained like any other raise. */
#include "case.h"

void run(void) {
    PyErr_SetString(PyExc_ValueError, "already set");
    STATUS(PyErr_CheckSignals());

    PyErr_SetString(PyExc_ValueError, "already set");
    PyErr_SetInterrupt();
    PENDING();
    STATUS(PyErr_CheckSignals());

    PyObject *handled = call(PyExc_KeyError, "s", "handled");
    PyErr_SetHandledException(handled);
    PyErr_SetInterrupt();
    STATUS(PyErr_CheckSignals());
    PyErr_SetHandledException(NULL);
    Py_DECREF(handled);
}
