/* A frame made from C holds its code and namespaces, and is on no stack. */
#include "tracebacks.h"

static void show_frame(PyCodeObject *code, PyObject *globals, PyObject *locals) {
    PyFrameObject *frame = PyFrame_New(PyThreadState_Get(), code, globals, locals);
    SHOW(frame);
    SHOW_INT(PyFrame_Check(frame));
    STATUS(PyFrame_GetLineNumber(frame));
    STATUS(PyFrame_GetLasti(frame));
    TAKE(PyFrame_GetBack(frame));
    TAKE(PyFrame_GetCode(frame));
    TAKE(PyFrame_GetGlobals(frame));
    TAKE(PyFrame_GetLocals(frame));
    PyObject *builtins = PyFrame_GetBuiltins(frame);
    SHOW(PyDict_GetItemString(builtins, "KeyError"));
    Py_DECREF(builtins);
    const char *names[] = {"f_back", "f_code", "f_globals", "f_locals", "f_lineno", "f_lasti", "f_trace"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        case_take(names[i], PyObject_GetAttrString((PyObject *)frame, names[i]));
    }
    STATUS(PyObject_SetAttrString((PyObject *)frame, "f_code", Py_None));
    STATUS(PyObject_SetAttrString((PyObject *)frame, "f_lineno", Py_True));
    PyObject *line = build("i", 9);
    STATUS(PyObject_SetAttrString((PyObject *)frame, "f_lineno", line));
    STATUS(PyObject_SetAttrString((PyObject *)frame, "f_lineno", NULL));
    Py_DECREF(line);
    REFS(code);
    REFS(globals);
    Py_DECREF(frame);
    Py_DECREF(globals);
    Py_XDECREF(locals);
}

void run(void) {
    PyCodeObject *code = PyCode_NewEmpty("it's.c", "f", 3);
    show_frame(code, build("{si}", "global", 1), NULL);
    show_frame(code, build("{s{si}}", "__builtins__", "KeyError", 1), build("{si}", "local", 2));
    TAKE(PyFrame_New(PyThreadState_Get(), code, Py_None, NULL));
    Py_DECREF(code);
    SHOW(PyEval_GetFrame());
    TAKE(PyThreadState_GetFrame(PyThreadState_Get()));
}
