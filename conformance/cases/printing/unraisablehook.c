/* Unraisable errors go to sys.unraisablehook, and the default takes over from a hook that fails. */
#include "printing.h"

static PyObject *hook(PyObject *fails, PyObject *report) {
    PENDING();
    SHOW(report);
    return fails == Py_True ? PyErr_Format(PyExc_KeyError, "the hook fails") : build("[]");
}

static void ignore_with(PyObject *replacement) {
    set_sys("unraisablehook", replacement);
    PyErr_SetString(PyExc_ValueError, "first");
    _PyTraceback_Add("f", "h.c", 1);
    DO(PyErr_WriteUnraisable(PyExc_OSError));
    PyErr_SetString(PyExc_ValueError, "second");
    DO(PyErr_FormatUnraisable("Ignored %d", 2));
#if PY_MINOR_VERSION < 15 /* 3.15 crashes when no error is set. */
    DO(PyErr_WriteUnraisable(Py_True));
#endif
}

void run(void) {
    static PyMethodDef definition = {"hook", hook, METH_O, NULL};
    SHOW(PySys_GetObject("unraisablehook"));
    ignore_with(PyCFunction_New(&definition, Py_False));
    ignore_with(PyCFunction_New(&definition, Py_True));
    ignore_with(build("i", 5));
    ignore_with(Py_NewRef(Py_None));
    ignore_with(NULL);
}
