/* _PyTraceback_Add puts an entry in front of the pending error's traceback. */
#include "tracebacks.h"

void run(void) {
    PyErr_SetString(PyExc_ValueError, "travels");
    _PyTraceback_Add("inner", "inner.c", 10);
    _PyTraceback_Add("outer", "dir/outer.c", 20);
    PENDING();
    PyObject *error = PyErr_GetRaisedException();
    REFS(error);
    PyObject *first = PyException_GetTraceback(error);
    for (PyTracebackObject *entry = (PyTracebackObject *)first; entry; entry = entry->tb_next) {
        SHOW_INT(PyTraceBack_Check(entry));
        SHOW(Py_TYPE(entry));
        REFS(entry);
        REFS(entry->tb_frame);
        SHOW_INT(entry->tb_lasti);
        SHOW_INT(entry->tb_lineno);
        SHOW(entry->tb_frame);
        SHOW_INT(PyFrame_GetLineNumber(entry->tb_frame));
        TAKE(PyFrame_GetCode(entry->tb_frame));
        TAKE(PyFrame_GetGlobals(entry->tb_frame));
        TAKE(PyFrame_GetLocals(entry->tb_frame));
        ATTR(entry, "tb_lineno");
        ATTR(entry, "tb_lasti");
        ATTR(entry, "tb_frame");
        ATTR(entry, "tb_next");
    }
    SHOW_INT(PyTraceBack_Check(error));
    Py_DECREF(first);
    Py_DECREF(error);
}
