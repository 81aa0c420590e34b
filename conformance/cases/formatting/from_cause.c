/* _PyErr_FormatFromCause raises a new error whose cause and context are the pending one. */
#include "probe.h"

extern PyObject *_PyErr_FormatFromCause(PyObject *exception, const char *format, ...);

void run(void) {
    PyObject *probe = new_probe();
    PyObject *first = call(PyExc_KeyError, "s", "first");
    PyObject *handled = call(PyExc_OSError, "s", "handled");

    PyErr_SetObject(PyExc_KeyError, first);
    _PyErr_FormatFromCause(PyExc_ValueError, "step %d of %R", 2, probe);
    REFS(first);
    SHOW(_PyErr_FormatFromCause(PyExc_TypeError, "outermost"));

    PyErr_SetString(PyExc_KeyError, "first");
    SHOW(_PyErr_FormatFromCause(PyExc_ValueError, "%y"));
    PyErr_SetString(PyExc_KeyError, "first");
    SHOW(_PyErr_FormatFromCause(Py_None, "not a class"));

    PyErr_SetObject(PyExc_KeyError, first);
    PyErr_SetHandledException(handled);
    SHOW(_PyErr_FormatFromCause(PyExc_ValueError, "while handling another"));
    PyErr_SetHandledException(NULL);

    REFS(first), REFS(handled);
    Py_DECREF(handled);
    Py_DECREF(first);
    Py_DECREF(probe);
}
