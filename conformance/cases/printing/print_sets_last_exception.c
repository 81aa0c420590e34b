/* PyErr_PrintEx keeps the error in sys.last_exc and its three older companions, if asked to. */
#include "printing.h"

static void show_last(void) {
    SHOW(PySys_GetObject("last_exc"));
    SHOW(PySys_GetObject("last_type"));
    SHOW(PySys_GetObject("last_value"));
    SHOW(PySys_GetObject("last_traceback"));
}

void run(void) {
    PyObject *error = through(call(PyExc_ValueError, "s", "kept"), "f", "a.c", 1);
    PyErr_SetRaisedException(Py_NewRef(error));
    DO(PyErr_PrintEx(0));
    REFS(error);
    show_last();

    PyErr_SetRaisedException(Py_NewRef(error));
    DO(PyErr_PrintEx(1));
    REFS(error);
    show_last();

    PyErr_SetString(PyExc_KeyError, "next");
    DO(PyErr_Print());
    REFS(error);
    show_last();
    Py_DECREF(error);
}
