/* When a write fails, the report starts again in a plainer form. If that fails too, the exception
 * is dumped to the process's stderr. */
#include "printing.h"

static void report_to_a_broken_stream(void) {
    failing_write = -1;
    display(call(PyExc_ValueError, "s", "lost"));
    failing_write = 1;
    display(call(PyExc_MemoryError, "s", "lost"));
}

void run(void) {
    set_sys("stderr", new_recorder());
    PyObject *class = must(PyErr_NewException("demo.Error", NULL, NULL));
    PyObject *error = through(call(class, "s", "outer"), "f", "w.c", 1);
    PyObject *cause = call(PyExc_SyntaxError, "s(siis)", "bad", "s.py", 2, 1, "x");
    PyException_SetContext(cause, call(PyExc_KeyError, NULL));
    PyException_SetCause(error, cause);
    failing_write = 2;
    DO(PyErr_DisplayException(error));
    for (int write = 1; write <= 11; write++) {
        failing_write = write;
        PyErr_SetRaisedException(Py_NewRef(error));
        DO(PyErr_WriteUnraisable(class));
    }
    Py_DECREF(error);
    Py_DECREF(class);
    without_dump_details(report_to_a_broken_stream);
}
