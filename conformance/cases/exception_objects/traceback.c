/* An exception's traceback is a traceback object or nothing. */
#include "instances.h"

extern void _PyTraceback_Add(const char *function, const char *file, int line);

void run(void) {
    PyErr_SetNone(PyExc_KeyError);
    _PyTraceback_Add("function", "file.c", 1);
    PyObject *raised = PyErr_GetRaisedException(), *traceback = must(PyException_GetTraceback(raised));
    Py_DECREF(raised);

    PyObject *error = call(PyExc_ValueError, NULL);
    TAKE(PyException_GetTraceback(error));
    ATTR(error, "__traceback__");
    STATUS(PyException_SetTraceback(error, traceback));
    REFS(traceback);
    TAKE(PyException_GetTraceback(error));
    STATUS(PyException_SetTraceback(error, error));
    STATUS(PyException_SetTraceback(error, NULL));
    STATUS(assign(error, "__traceback__", NULL));
    STATUS(assign(error, "__traceback__", build("i", 1)));
    STATUS(PyException_SetTraceback(error, Py_None));
    TAKE(PyException_GetTraceback(error));
    REFS(traceback);

    TAKE(PyObject_CallMethod(error, "with_traceback", "O", traceback));
    ATTR(error, "__traceback__");
    TAKE(PyObject_CallMethod(error, "with_traceback", "i", 1));
    TAKE(PyObject_CallMethod(error, "with_traceback", NULL));
    TAKE(PyObject_CallMethod(error, "with_traceback", "O", Py_None));
    REFS(traceback), REFS(error);
    Py_DECREF(error);
    Py_DECREF(traceback);
}
