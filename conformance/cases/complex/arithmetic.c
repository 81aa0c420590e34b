/* The operators and their C forms on every pair of awkward numbers. */
/* Not on 3.13: every build has 3.14's rules for infinities and signed zeros */
#include "../codecs/inputs.h"

static void show_value(const char *label, Py_complex value) {
    printf("errno %d, ", errno);
    case_take(label, PyComplex_FromCComplex(value));
}
#define SHOW_VALUE(expression) show_value(#expression, (errno = 0, expression))

void run(void) {
    Py_complex values[] = {
        {0, 0}, {-0.0, 0}, {0, -0.0}, {2, 0}, {-3, 0}, {0, 1}, {1.5, -2}, {1e-7, 1e22}, {1.7e308, 1.7e308}, {INFINITY, 1},
        {-INFINITY, INFINITY}, {NAN, 1}, {NAN, -INFINITY},
    };
    PyObject *numbers[32] = {INT(0), INT(-2), keep(build("d", -0.0)), keep(build("d", 0.5)), keep(build("d", INFINITY)), Py_None};
    PyObject **end = numbers + 6;
    EACH(a, values) {
        PyObject *number = *end++ = keep(PyComplex_FromCComplex(*a));
        SHOW(number);
        STATUS(isnan(a->real) || PyObject_IsTrue(number));
        STATUS(isnan(a->real) ? 0 : PyObject_Hash(number));
        TAKE(PyNumber_Negative(number));
        TAKE(PyNumber_Absolute(number));
        SHOW_VALUE(_Py_c_neg(*a));
        SHOW_VALUE(((Py_complex){_Py_c_abs(*a), 0}));
        EACH(b, values) {
            SHOW_VALUE(_Py_c_sum(*a, *b));
            SHOW_VALUE(_Py_c_diff(*a, *b));
            SHOW_VALUE(_Py_c_prod(*a, *b));
            SHOW_VALUE(_Py_c_quot(*a, *b));
            SHOW_VALUE(_Py_c_pow(*a, *b));
        }
    }
    for (PyObject **a = numbers; a < end; a++) {
        for (PyObject **b = numbers; b < end; b++) {
            TAKE(PyTuple_Pack(2, *a, *b));
            TAKE(PyNumber_Add(*a, *b));
            TAKE(PyNumber_Subtract(*a, *b));
            TAKE(PyNumber_Multiply(*a, *b));
            TAKE(PyNumber_TrueDivide(*a, *b));
            TAKE(PyNumber_Power(*a, *b, Py_None));
            TAKE(PyObject_RichCompare(*a, *b, Py_EQ));
        }
    }
    TAKE(PyNumber_Power(end[-1], INT(1), INT(1)));
    TAKE(PyNumber_FloorDivide(end[-1], INT(1)));
    TAKE(PyObject_RichCompare(end[-1], INT(1), Py_LT));
    release_all();
}
