/* PyTraceBack_Print writes a traceback to any stream, and keeps the innermost thousand entries. */
#include "printing.h"

void run(void) {
    WRITE_FILE("t.c", "\t first();  \n\n");
    PyObject *error = through(through(call(PyExc_ValueError, NULL), "f", "t.c", 1), "g", "t.c", 2);
    PyObject *traceback = PyException_GetTraceback(error), *recorder = new_recorder();
    STATUS(PyTraceBack_Print(traceback, recorder));
    REFS(traceback);
    REFS(recorder);
    STATUS(PyTraceBack_Print(traceback, PySys_GetObject("stderr")));
    STATUS(PyTraceBack_Print(traceback, Py_None));
    STATUS(PyTraceBack_Print(traceback, NULL));
    STATUS(PyTraceBack_Print(Py_None, NULL));
    for (int write = 1; write <= 6; write++) {
        failing_write = write;
        STATUS(PyTraceBack_Print(traceback, recorder));
    }
    STATUS(PyTraceBack_Print(NULL, recorder));
    STATUS(PyTraceBack_Print(Py_None, recorder));
    Py_DECREF(traceback);

    for (int i = 0; i < 1200; i++) {
        error = through(error, "again", "t.c", 9);
    }
    traceback = PyException_GetTraceback(error);
    STATUS(PyTraceBack_Print(traceback, PySys_GetObject("stderr")));
    display(error);
    Py_DECREF(traceback);
    Py_DECREF(recorder);
}
