/* To raise a tuple as the key or as the generator's result, the caller must wrap it in another. */
#include "case.h"

void run(void) {
    PyObject *values = build("[()(i)(ii)((ii))]", 1, 1, 2, 1, 2);
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(values); i++) {
        PyObject *value = PyList_GET_ITEM(values, i);
        PyErr_SetObject(PyExc_KeyError, value);
        PyObject *missing = PyErr_GetRaisedException();
        PyErr_SetObject(PyExc_StopIteration, value);
        PyObject *stop = PyErr_GetRaisedException();
        REFS(value);
        ATTR(missing, "args");
        TAKE(PyObject_Str(missing));
        ATTR(stop, "args");
        ATTR(stop, "value");
        Py_DECREF(missing);
        Py_DECREF(stop);
        REFS(value);
    }
    Py_DECREF(values);
}
