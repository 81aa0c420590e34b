/* __cause__ and __context__ take an exception or None, and cannot be deleted. */
#include "instances.h"

void run(void) {
    const char *names[] = {"__context__", "__cause__", "__suppress_context__"};
    PyObject *values[] = {build("i", 1), PyExc_KeyError, NULL, call(PyExc_KeyError, NULL), Py_None, Py_True, Py_False};
    for (int n = 0; n < 3; n++) {
        PyObject *error = call(PyExc_ValueError, NULL);
        PyBaseExceptionObject *fields = (PyBaseExceptionObject *)error;
        for (int v = 0; v < 7; v++) {
            case_show(names[n], values[v]);
            STATUS(PyObject_SetAttrString(error, names[n], values[v]));
            TAKE(PyObject_GetAttrString(error, names[n]));
            printf("context %d, cause %d, suppress %d, references %zd\n", fields->context != NULL,
                   fields->cause != NULL, fields->suppress_context, Py_REFCNT(values[3]));
        }
        Py_DECREF(error);
    }
    Py_DECREF(values[0]);
    Py_DECREF(values[3]);
}
