/* A NameError suggests a name that its innermost frame knows, or a standard module to import. */
#include "printing.h"
#include <frameobject.h>

static void report(PyObject *name, PyFrameObject *frame) {
    PyObject *error = call(PyExc_NameError, "s", "not defined");
    set(error, "name", name);
    PyErr_SetRaisedException(error);
    if (frame) {
        PyTraceBack_Here(frame);
    }
    PyErr_PrintEx(0);
}

void run(void) {
    PyObject *self = call(PyExc_OSError, NULL);
    PyObject *globals = build("{sisi}", "total", 1, "maths", 2), *locals = build("{sisN}", "index", 1, "self", self);
    PyCodeObject *code = PyCode_NewEmpty("n.c", "f", 1);
    PyFrameObject *frame = PyFrame_New(PyThreadState_Get(), code, globals, locals);
    const char *names[] = {"totl", "indx", "ValueEror", "prnt", "lenn", "math", "sys", "_thread", "errno", "args", "zzzz"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        report(build("s", names[i]), NULL);
        report(build("s", names[i]), frame);
    }
    report(build("i", 5), frame);
    report(build("[]"), frame);
    Py_DECREF(frame);
    Py_DECREF(code);
    Py_DECREF(globals);
    Py_DECREF(locals);
}
