/* A power of floats, for which the library opens libm. */
#include <Python.h>

int main(void) {
    Py_Initialize();
    PyObject *two = PyFloat_FromDouble(2), *half = PyFloat_FromDouble(0.5);
    PyObject *root = PyNumber_Power(two, half, Py_None);
    PyErr_Format(PyExc_ValueError, "%R is irrational", root);
    PyErr_Print();
    Py_DECREF(root);
    Py_DECREF(half);
    Py_DECREF(two);
    return Py_FinalizeEx();
}
