/* Exceptions are true, compare and hash by identity, and are not sequences. */
#include "instances.h"

void run(void) {
    PyObject *one = call(PyExc_ValueError, "i", 1), *twin = call(PyExc_ValueError, "i", 1);
    STATUS(PyObject_IsTrue(one));
    STATUS(PyObject_RichCompareBool(one, twin, Py_EQ));
    STATUS(PyObject_RichCompareBool(one, twin, Py_LT));
    STATUS(PyObject_Hash(one) == PyObject_Hash(twin));
    STATUS(PyObject_Length(one));
    TAKE(PySequence_GetItem(one, 0));
    TAKE(PyObject_CallNoArgs(one));
    ATTR(one, "message");
    ATTR(PyExc_ValueError, "args");
    ATTR(PyExc_OSError, "errno");
    ATTR(PyExc_ValueError, "add_note");
    Py_DECREF(one);
    Py_DECREF(twin);
}
