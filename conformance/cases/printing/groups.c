/* A group's members are drawn in boxes, with their own tracebacks, notes and chains. */
#include "printing.h"

void run(void) {
    WRITE_FILE("g.c", "  first();\n  second();\n");
    PyObject *noted = through(call(PyExc_ValueError, "s", "a\n\nb\rc\x0b" "d\xe2\x80\xa8" "e\r\nf"), "f", "g.c", 1);
    set(noted, "__notes__", build("[s]", "a\nnote"));
    PyException_SetCause(noted, group_of("cause", build("[N]", call(PyExc_OSError, NULL))));
    PyObject *syntax = call(PyExc_SyntaxError, "s(siis)", "bad", "s.py", 1, 3, "a b c");
    PyObject *inner = through(group_of("inner", build("[NN]", syntax, call(PyExc_SystemExit, NULL))), "g", "g.c", 2);
    PyObject *outer = through(group_of("outer", build("[NN]", noted, inner)), "h", "g.c", 3);
    PyException_SetContext(outer, call(PyExc_KeyError, "s", "context"));
    TAKE(traceback_call("format_exception", build("(O)", outer), NULL));
    TAKE(traceback_call("format_exception", build("(O)", outer), build("{sO}", "chain", Py_False)));
    TAKE(traceback_call("format_exception_only", build("(O)", outer), NULL));
    TAKE(traceback_call("format_exception_only", build("(O)", outer), build("{sO}", "show_group", Py_True)));
    display(outer);

    HEADING("a last member whose context is a group");
    PyObject *last = call(PyExc_ValueError, "s", "last");
    PyException_SetContext(last, group_of("context", build("[N]", call(PyExc_OSError, NULL))));
    display(group_of("outer", build("[N]", last)));
}
