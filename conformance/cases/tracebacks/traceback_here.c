/* The way generated extensions add an entry: an empty code object, a frame, and PyTraceBack_Here. */
#include "tracebacks.h"

void run(void) {
    PyObject *globals = build("{}");
    PyCodeObject *code = PyCode_NewEmpty("module.pyx", "function", 12);
    PyFrameObject *frame = PyFrame_New(PyThreadState_Get(), code, globals, NULL);
    REFS(code);
    REFS(globals);
    REFS(frame);

    PyErr_SetString(PyExc_ValueError, "from generated code");
    SHOW_INT(PyTraceBack_Here(frame));
    SHOW_INT(PyTraceBack_Here(frame));
    REFS(frame);
    PyErr_PrintEx(0);
    REFS(frame);
    Py_DECREF(frame);
    REFS(code);
    REFS(globals);
    Py_DECREF(code);
    Py_DECREF(globals);
}
