/* sys.tracebacklimit is read one way by the display, another by the traceback module, and a third
 * by PyTraceBack_Print. */
#include "printing.h"

void run(void) {
    PyObject *error = call(PyExc_ValueError, "s", "limited");
    for (int line = 1; line <= 4; line++) {
        error = through(error, "f", "l.c", line);
    }
    set(error, "__notes__", build("[s]", "a note"));
    PyObject *limits = build("[iiiiiiiiOOsdNN]", -1, 0, 1, 3, 4, 5, 7, 1000, Py_None, Py_True, "2", 2.0,
                             PyLong_FromString("100000000000000000000", NULL, 10),
                             PyLong_FromString("-100000000000000000000", NULL, 10));
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(limits); i++) {
        HEADING("limit %zd", i);
        PySys_SetObject("tracebacklimit", PyList_GET_ITEM(limits, i));
        PyErr_DisplayException(error);
        PyErr_SetRaisedException(Py_NewRef(error));
        PyErr_WriteUnraisable(NULL);
        TAKE(traceback_call("format_tb", build("(N)", PyException_GetTraceback(error)), NULL));
    }
    Py_DECREF(limits);
    Py_DECREF(error);
}
