/* An exception inside its own arguments is cut short by a list, and otherwise ends in RecursionError. */
#include "strain.h"

void run(void) {
    PyObject *list = build("[]");
    PyObject *error = call(PyExc_ValueError, "(O)", list);
    STATUS(PyList_Append(list, error));
    SHOW(error);
    TAKE(PyObject_Str(error));
    summarize_display(error);

    PyObject *arguments = build("(O)", error);
    PyException_SetArgs(error, arguments);
    ATTEMPT(made(PyObject_Repr(error)));
    ATTEMPT(made(PyObject_Str(error)));
    ATTEMPT(made(PyErr_Format(PyExc_TypeError, "%S", error)));
    summarize_display(error);
    Py_DECREF(arguments);
    Py_DECREF(error);
    Py_DECREF(list);
}
