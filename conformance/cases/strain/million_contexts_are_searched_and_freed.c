/* Raising on top of a million contexts searches them all for a cycle, and freeing them frees them all. */
#include "strain.h"

void run(void) {
    PyObject *oldest = call(PyExc_KeyError, "s", "oldest");
    PyObject *chain = chain_from(Py_NewRef(oldest), LONG);
    PyErr_SetHandledException(chain);
    DO(PyErr_SetString(PyExc_TypeError, "newest"));
    REFS(oldest);
    PyErr_SetHandledException(NULL);
    Py_DECREF(chain);
    REFS(oldest);
    Py_DECREF(oldest);
}
