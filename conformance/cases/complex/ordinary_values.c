/* Finite complex numbers go in and out of objects, and through the C forms of the operators. */
#include "case.h"

#define SHOW_VALUE(value) case_take(#value, PyComplex_FromCComplex(value))

void run(void) {
    PyObject *number = must(PyComplex_FromDoubles(3, -4));
    SHOW_INT(Py_TYPE(number) == &PyComplex_Type);
    TAKE(PyFloat_FromDouble(PyComplex_RealAsDouble(number)));
    TAKE(PyFloat_FromDouble(PyComplex_ImagAsDouble(number)));
    Py_complex a = PyComplex_AsCComplex(number), b = {0.5, 2}, two = {2, 0};
    SHOW_VALUE(_Py_c_sum(a, b));
    SHOW_VALUE(_Py_c_diff(a, b));
    SHOW_VALUE(_Py_c_prod(a, b));
    SHOW_VALUE(_Py_c_quot(a, b));
    SHOW_VALUE(_Py_c_pow(a, two));
    SHOW_VALUE(_Py_c_neg(a));
    TAKE(PyFloat_FromDouble(_Py_c_abs(a)));
    Py_DECREF(number);
}
