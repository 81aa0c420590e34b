/* The traceback module's functions reject bad arguments as functions written in Python do. */
#include "printing.h"

#define TRY(name, args, keywords) case_take(name " " #args " " #keywords, traceback_call(name, args, keywords))

void run(void) {
    PyObject *error = through(call(PyExc_ValueError, "s", "message"), "f", "f.c", 1);
    TRY("format_exception", build("()"), NULL);
    TRY("format_exception", build("()"), build("{sO}", "exc", error));
    TRY("format_exception", build("(i)", 5), NULL);
    TRY("format_exception", build("(OO)", PyExc_ValueError, error), NULL);
    TRY("format_exception", build("(OsO)", PyExc_ValueError, "not normalized", Py_None), NULL);
    TRY("format_exception", build("(OOi)", PyExc_ValueError, error, 5), NULL);
    TRY("format_exception", build("(iiiiii)", 1, 2, 3, 4, 5, 6), NULL);
    TRY("format_exception", build("(OO)", error, error), build("{sO}", "value", error));
    TRY("format_exception", build("(O)", error), build("{ss}", "limit", "1"));
    TRY("format_exception", build("(O)", error), build("{sd}", "limit", 1.0));
    TRY("format_exception", build("(O)", error), build("{sd}", "limit", -1.0));
    TRY("format_exception", build("(O)", error), build("{sN}", "limit", PyLong_FromString("-100000000000000000000", NULL, 10)));
    TRY("format_exception_only", build("(i)", 5), NULL);
    TRY("format_exception_only", build("(iii)", 1, 2, 3), NULL);
    TRY("format_exception_only", build("(iii)", 1, 2, 3), build("{si}", "show_group", 1));
    TRY("format_tb", build("()"), NULL);
    TRY("format_tb", build("(O)", error), NULL);
    TRY("format_tb", build("(Oi)", error, 0), NULL);
    TRY("format_tb", build("(iii)", 1, 2, 3), NULL);
    TRY("format_tb", build("(O)", Py_None), build("{si}", "other", 1));
    TRY("format_tb", build("(O)", Py_None), build("{si}", "limt", 1));
    TRY("format_exc", build("(iii)", 1, 2, 3), NULL);
    TRY("print_exception", build("(O)", error), build("{si}", "file", 1));
    Py_DECREF(error);
}
