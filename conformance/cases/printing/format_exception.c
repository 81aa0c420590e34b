/* traceback.format_exception takes an exception or the older three values, a limit and chain. */
#include "printing.h"

#define FORMAT(args, keywords) case_take(#args " " #keywords, traceback_call("format_exception", args, keywords))

void run(void) {
    PyObject *error = through(through(call(PyExc_ValueError, "s", "outer"), "g", "f.c", 2), "f", "f.c", 1);
    PyObject *traceback = PyException_GetTraceback(error);
    PyException_SetCause(error, through(call(PyExc_KeyError, "s", "inner"), "h", "f.c", 3));
    FORMAT(build("(O)", error), NULL);
    FORMAT(build("(OOO)", PyExc_ValueError, error, traceback), NULL);
    FORMAT(build("(OOO)", Py_None, error, Py_None), NULL);
    FORMAT(build("(OOOiO)", Py_None, error, traceback, 1, Py_False), NULL);
    FORMAT(build("(O)", Py_None), build("{sOsO}", "value", error, "tb", traceback));
    FORMAT(build("(O)", error), build("{si}", "limit", -1));
    FORMAT(build("(O)", error), build("{si}", "limit", 0));
    FORMAT(build("(O)", error), build("{sisi}", "chain", 0, "unknown", 1));
    FORMAT(build("(O)", error), build("{si}", "colorize", 1));
    FORMAT(build("(O)", Py_None), NULL);
    FORMAT(build("(OOO)", Py_None, Py_None, traceback), NULL);
    REFS(error);
    REFS(traceback);
    Py_DECREF(traceback);
    Py_DECREF(error);
}
