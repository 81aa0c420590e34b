/* PyErr_Display ignores the class, and gives the traceback to an exception that has none. */
#include "printing.h"

void run(void) {
    PyObject *donor = through(call(PyExc_OSError, "s", "donor"), "given", "a.c", 1);
    PyObject *traceback = PyException_GetTraceback(donor);
    PyObject *error = call(PyExc_ValueError, "s", "bare");
    DO(PyErr_Display(NULL, error, NULL));
    DO(PyErr_Display(PyExc_KeyError, error, Py_None));
    DO(PyErr_Display(NULL, error, donor));
    REFS(traceback);
    DO(PyErr_Display(NULL, error, traceback));
    REFS(traceback);
    REFS(error);

    PyObject *traced = through(call(PyExc_ValueError, "s", "traced"), "own", "b.c", 2);
    DO(PyErr_Display(NULL, traced, traceback));
    DO(PyErr_DisplayException(traced));
    REFS(traced);
    SHOW(PySys_GetObject("last_exc"));
    Py_DECREF(traced);
    Py_DECREF(error);
    Py_DECREF(traceback);
    Py_DECREF(donor);
}
