/* With sys.stderr set to None nothing is reported. With it deleted, a display is dumped. */
#include "printing.h"

static void report(void) {
    PyErr_SetString(PyExc_ValueError, "printed");
    DO(PyErr_PrintEx(0));
    display(call(PyExc_ValueError, "s", "displayed"));
    PyErr_SetString(PyExc_ValueError, "ignored");
    DO(PyErr_WriteUnraisable(NULL));
}

void run(void) {
    PySys_SetObject("stderr", Py_None);
    report();
    PySys_SetObject("stderr", NULL);
    without_dump_details(report);
}
