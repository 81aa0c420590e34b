/* How fixtures take, set and trace an error, and make a class. On other runtimes older functions do
 * it, so that a case does not fail there for what only its fixture needs. */
#pragma once
#include "case.h"

extern void _PyTraceback_Add(const char *function, const char *file, int line);

#ifndef CASE_PORTABLE
#define take_raised PyErr_GetRaisedException
#define set_raised PyErr_SetRaisedException
#define add_traceback_entry _PyTraceback_Add
#else
#include <frameobject.h>

/* Defined by the harness, in portable.h. */
PyObject *case_take_error(void);
#define take_raised case_take_error

static inline void set_raised(PyObject *error) {
    PyErr_Restore(Py_NewRef(Py_TYPE(error)), error, PyException_GetTraceback(error));
}

static inline void add_traceback_entry(const char *function, const char *file, int line) {
    PyObject *class, *error, *traceback;
    PyErr_Fetch(&class, &error, &traceback);
    PyObject *globals = build("{}"), *code = must(PyCode_NewEmpty(file, function, line));
    PyObject *frame = must(PyFrame_New(PyThreadState_Get(), (PyCodeObject *)code, globals, NULL));
    PyErr_Restore(class, error, traceback);
    PyTraceBack_Here((PyFrameObject *)frame);
    Py_DECREF(frame), Py_DECREF(code), Py_DECREF(globals);
}
#endif

/* A new class. Its base goes in a tuple, the form that every runtime takes. */
static inline PyObject *class_from_spec(PyType_Spec *spec, PyObject *base) {
    PyObject *bases = base && !PyTuple_Check(base) ? build("(O)", base) : Py_XNewRef(base);
    PyObject *class = must(PyType_FromSpecWithBases(spec, bases));
    Py_XDECREF(bases);
    return class;
}
