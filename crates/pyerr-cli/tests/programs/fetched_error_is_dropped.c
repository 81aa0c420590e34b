/* PyErr_Fetch gives three references, which are dropped when another error is raised. */
#include "program.h"

static PyObject *look_up(PyObject *Py_UNUSED(self), PyObject *table) {
    PyObject *value = PyMapping_GetItemString(table, "colour");
    if (value || !PyErr_ExceptionMatches(PyExc_KeyError)) {
        return value;
    }
    PyObject *class, *error, *traceback;
    PyErr_Fetch(&class, &error, &traceback); /* check: leak */
    PyErr_NormalizeException(&class, &error, &traceback);
    PyErr_SetString(PyExc_LookupError, "no colour");
#ifdef MENDED
    Py_XDECREF(class);
    Py_XDECREF(error);
    Py_XDECREF(traceback);
#endif
    return NULL;
}

MAIN(look_up, "{}")
