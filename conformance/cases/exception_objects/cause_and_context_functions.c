/* PyException_SetCause and PyException_SetContext steal, and check nothing. */
#include "instances.h"

void run(void) {
    PyObject *error = call(PyExc_ValueError, NULL), *other = call(PyExc_KeyError, NULL);
    TAKE(PyException_GetCause(error));
    TAKE(PyException_GetContext(error));

    PyException_SetContext(error, Py_NewRef(other));
    REFS(other);
    ATTR(error, "__suppress_context__");
    PyException_SetCause(error, Py_NewRef(other));
    ATTR(error, "__suppress_context__");
    PyObject *cause = PyException_GetCause(error), *context = PyException_GetContext(error);
    SHOW_INT(cause == other && context == other);
    REFS(other);
    Py_DECREF(cause);
    Py_DECREF(context);

    PyException_SetContext(error, build("[]"));
    PyException_SetCause(error, Py_NewRef(Py_None));
    REFS(other);
    TAKE(PyException_GetContext(error));
    TAKE(PyException_GetCause(error));
    PyException_SetContext(error, NULL);
    TAKE(PyException_GetContext(error));

    PyException_SetCause(other, NULL);
    ATTR(other, "__suppress_context__");
    Py_DECREF(error);
    Py_DECREF(other);
}
