/* PyErr_Restore replaces an error with an instance; building one with an error set is a misuse that shows. */
#include "probes.h"

void run(void) {
    PyErr_SetString(PyExc_KeyError, "old");
    PyObject *instance = NULL, *old = PyErr_GetRaisedException();
    instance = call(PyExc_ValueError, "s", "new");
    PyErr_SetRaisedException(old);
    DO(PyErr_Restore(Py_NewRef(PyExc_ValueError), instance, NULL));

    PyObject *message = build("s", "new");
    PyErr_SetString(PyExc_KeyError, "old");
    DO(PyErr_Restore(Py_NewRef(PyExc_ValueError), message, NULL));
}
