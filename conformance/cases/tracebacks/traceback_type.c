/* Calling the traceback type makes an entry, and tb_next can be changed unless that makes a loop. */
#include "tracebacks.h"

#define NEW(...) PyObject_CallFunction((PyObject *)&PyTraceBack_Type, __VA_ARGS__)

void run(void) {
    PyObject *inner = traceback_at("t.c", 5), *frame = (PyObject *)((PyTracebackObject *)inner)->tb_frame;
    int offsets[] = {-1, 0, 4, 6};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(offsets); i++) {
        for (int line = -1; line <= 9; line += 10) {
            PyObject *entry = must(NEW("OOii", Py_None, frame, offsets[i], line));
            ATTR(entry, "tb_lineno");
            STATUS(PyTraceBack_Print(entry, PySys_GetObject("stderr")));
            PyObject *error = call(PyExc_ValueError, NULL);
            PyErr_Display(NULL, error, entry);
            Py_DECREF(error);
            Py_DECREF(entry);
        }
    }
    TAKE(NEW("iOii", 1, frame, 0, 0));
    TAKE(NEW("OOii", Py_None, Py_None, 0, 0));
    TAKE(NEW("OOsi", Py_None, frame, "0", 0));
    TAKE(NEW("OOiL", Py_None, frame, 0, 1LL << 40));
    TAKE(NEW("OO", Py_None, frame));
    TAKE(NEW("iiiii", 1, 2, 3, 4, 5));

    PyObject *outer = must(NEW("OOii", inner, frame, 0, 1));
    REFS(inner);
    STATUS(PyObject_SetAttrString(inner, "tb_next", outer));
    STATUS(PyObject_SetAttrString(outer, "tb_next", outer));
    STATUS(PyObject_SetAttrString(outer, "tb_next", Py_True));
    STATUS(PyObject_SetAttrString(outer, "tb_next", NULL));
    STATUS(PyObject_SetAttrString(outer, "tb_next", Py_None));
    REFS(inner);
    STATUS(PyObject_SetAttrString(inner, "tb_next", outer));
    STATUS(PyObject_SetAttrString(inner, "tb_lineno", Py_True));
    STATUS(PyObject_SetAttrString(inner, "tb_lasti", Py_True));
    STATUS(PyObject_SetAttrString(inner, "tb_frame", Py_True));
    TAKE(PyObject_CallMethod(inner, "__dir__", NULL));
    Py_DECREF(outer);
    Py_DECREF(inner);
}
