/* The traceback module formats or prints a traceback, an exception, or the one being handled. */
#include "printing.h"

#define TRY(name, args, keywords) case_take(name " " #args " " #keywords, traceback_call(name, args, keywords))

void run(void) {
    WRITE_FILE("m.c", "one();\ntwo();\n");
    PyObject *error = through(through(call(PyExc_ValueError, "s", "message"), "g", "m.c", 2), "f", "m.c", 1);
    PyObject *traceback = PyException_GetTraceback(error), *recorder = new_recorder();
    TRY("format_tb", build("(O)", traceback), NULL);
    TRY("format_tb", build("(Oi)", traceback, 1), NULL);
    TRY("format_tb", build("()"), build("{sOsi}", "tb", traceback, "limit", -1));
    TRY("format_tb", build("(O)", Py_None), NULL);
    TRY("format_exception_only", build("(O)", error), NULL);
    TRY("format_exception_only", build("(OO)", PyExc_KeyError, error), NULL);
    TRY("format_exception_only", build("(O)", Py_None), NULL);
    TRY("print_tb", build("(O)", traceback), NULL);
    TRY("print_tb", build("(OiO)", traceback, 1, recorder), NULL);
    TRY("print_exception", build("(O)", error), NULL);
    TRY("print_exception", build("(OOOiO)", Py_None, error, traceback, -1, recorder), NULL);

    TRY("format_exc", build("()"), NULL);
    TRY("print_exc", build("()"), NULL);
    PyErr_SetHandledException(error);
    TRY("format_exc", build("()"), NULL);
    TRY("format_exc", build("(i)", 1), NULL);
    TRY("print_exc", build("()"), build("{sO}", "file", recorder));
    PyErr_SetHandledException(NULL);

    PySys_SetObject("stderr", Py_None);
    PySys_SetObject("stdout", recorder);
    TRY("print_exception", build("(O)", error), NULL);
    REFS(error);
    Py_DECREF(recorder);
    Py_DECREF(traceback);
    Py_DECREF(error);
}
