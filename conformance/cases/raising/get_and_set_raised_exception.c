/* The instance moves out of the indicator and back with its reference, and is never chained. */
#include "probes.h"

void run(void) {
    TAKE(PyErr_GetRaisedException());
    PyObject *class = new_error_class("spam.Error", NULL), *handled = call(PyExc_KeyError, "s", "handled");
    PyErr_SetString(class, "message");
    PyObject *error = PyErr_GetRaisedException();
    PENDING();
    REFS(error);
    REFS(class);

    PyErr_SetHandledException(handled);
    PyErr_SetRaisedException(Py_NewRef(error));
    PENDING();
    REFS(error);
    PyErr_SetRaisedException(Py_NewRef(error));
    REFS(error);
    SHOW_ERROR();
    PyErr_SetHandledException(NULL);

    PyErr_SetRaisedException(Py_NewRef(error));
    DO(PyErr_SetRaisedException(NULL));
    REFS(error);

    PyErr_SetRaisedException(build("[s]", "no exception"));
    PENDING();
    SHOW_INT(PyErr_ExceptionMatches(PyExc_BaseException));
    SHOW_ERROR();
    Py_DECREF(error);
    Py_DECREF(handled);
    Py_DECREF(class);
}
