/* A chain far deeper than the recursion limit is formatted in full. */
#include "printing.h"

void run(void) {
    PyObject *newest = NULL;
    for (int i = 0; i < SCALED(20000); i++) {
        PyObject *error = call(PyExc_ValueError, "i", i);
        PyException_SetContext(error, newest);
        newest = error;
    }
    PyObject *lines = must(traceback_call("format_exception", build("(N)", newest), NULL));
    SHOW_INT(PyList_GET_SIZE(lines));
    SHOW(PyList_GET_ITEM(lines, 0));
    SHOW(PyList_GET_ITEM(lines, PyList_GET_SIZE(lines) - 1));
    Py_DECREF(lines);
}
