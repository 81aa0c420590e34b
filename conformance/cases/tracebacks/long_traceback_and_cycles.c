/* A very long traceback is freed without recursion, and a cycle through a frame is collected. */
#include "tracebacks.h"

void run(void) {
    PyObject *witness = build("[]"), *globals = build("{sO}", "witness", witness);
    PyCodeObject *code = PyCode_NewEmpty("l.c", "f", 1);
    PyFrameObject *frame = PyFrame_New(PyThreadState_Get(), code, globals, NULL);
    PyErr_SetNone(PyExc_ValueError);
    for (int i = 0; i < SCALED(300000); i++) {
        PyTraceBack_Here(frame);
    }
    REFS(frame);
    PyErr_Clear();
    REFS(frame);

    PyErr_SetNone(PyExc_ValueError);
    PyTraceBack_Here(frame);
    PyObject *error = PyErr_GetRaisedException();
    PyDict_SetItemString(globals, "error", error);
    Py_DECREF(error);
    Py_DECREF(frame);
    Py_DECREF(code);
    Py_DECREF(globals);
    REFS(witness);
    PyGC_Collect();
    REFS(witness);
    Py_DECREF(witness);
}
