/* An accessor that is given the wrong kind of object, or NULL, raises SystemError. */
#include "case.h"

void run(void) {
    PyObject *list = build("[]");
    STATUS(PyCFunction_GetFunction(list) == NULL);
    SHOW(PyCFunction_GetSelf(list));
    STATUS(PyCFunction_GetFlags(list));
    TAKE(PyMethod_New(list, NULL));
    SHOW(PyMethod_Function(list));
    SHOW(PyMethod_Self(list));
    SHOW(PyInstanceMethod_Function(list));
    SHOW(PyModule_GetDict(list));
    TAKE(PyObject_RichCompare(list, NULL, Py_EQ));
    STATUS(PyObject_RichCompareBool(NULL, list, Py_EQ));
    STATUS(PyObject_RichCompareBool(NULL, NULL, Py_EQ));
    TAKE(PyObject_RichCompare(PyErr_NoMemory(), list, Py_EQ));
    Py_DECREF(list);
}
