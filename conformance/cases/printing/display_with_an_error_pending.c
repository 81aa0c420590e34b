/* Displaying one exception while another is set discards the one that is set. */
#include "printing.h"

void run(void) {
    PyObject *error = through(call(PyExc_ValueError, "s", "shown"), "f", "a.c", 1);
    set(error, "__notes__", build("[s]", "a note"));
    for (int round = 0; round < 2; round++) {
        PyErr_SetString(PyExc_KeyError, "pending");
        DO(PyErr_DisplayException(error));
        DO(PyErr_DisplayException(error));
    }
    Py_DECREF(error);
}
