/* An entry may have any line and file name. A function name that is not UTF-8 is an error. */
#include "tracebacks.h"

void run(void) {
    int lines[] = {0, -1, -2, INT_MAX};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(lines); i++) {
        PyObject *traceback = traceback_at("odd.c", lines[i]);
        ATTR(traceback, "tb_lineno");
        ATTR(((PyTracebackObject *)traceback)->tb_frame, "f_lineno");
        ATTR(traceback, "tb_frame");
        Py_DECREF(traceback);
        show_source_line("odd.c", lines[i]);
        PyErr_SetNone(PyExc_ValueError);
        for (int repeat = 0; repeat < 5; repeat++) {
            _PyTraceback_Add("", "odd.c", lines[i]);
        }
        PyObject *error = PyErr_GetRaisedException();
        PyErr_DisplayException(error);
        PyErr_SetRaisedException(error);
        PyErr_WriteUnraisable(NULL);
    }
    PyErr_SetString(PyExc_ValueError, "original");
    DO(_PyTraceback_Add("\xff", "odd.c", 1));
}
