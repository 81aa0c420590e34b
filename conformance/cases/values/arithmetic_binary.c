/* Every binary operator, plain and in place, on each pair of numbers and containers. */
#include "samples.h"

static PyObject *power(PyObject *base, PyObject *exponent) {
    return PyNumber_Power(base, exponent, Py_None);
}

static PyObject *power_in_place(PyObject *base, PyObject *exponent) {
    return PyNumber_InPlacePower(base, exponent, Py_None);
}

#define OPERATOR(name) {#name, PyNumber_##name}, {"InPlace" #name, PyNumber_InPlace##name}
static const struct {
    const char *name;
    binaryfunc apply;
} operators[] = {OPERATOR(Add), OPERATOR(Subtract), OPERATOR(Multiply), OPERATOR(MatrixMultiply), OPERATOR(FloorDivide),
                 OPERATOR(TrueDivide), OPERATOR(Remainder), OPERATOR(Lshift), OPERATOR(Rshift), OPERATOR(And), OPERATOR(Or),
                 OPERATOR(Xor), {"Divmod", PyNumber_Divmod}, {"Power", power}, {"InPlacePower", power_in_place}};

void run(void) {
    for (size_t i = 0; i < Py_ARRAY_LENGTH(operators); i++) {
        EACH(right, build("(iiiOddd(i)[i]{ii})", 0, -3, 70, Py_True, 0.0, -2.0, INFINITY, 1, 2, 3, 4)) {
            EACH(left, build("(iiOLNdd(i)[i]{ii}O)", 0, -7, Py_True, LLONG_MIN, integer("0x123456789abcdef0123"), -0.0, 7.5e300,
                             5, 6, 7, 8, Py_None)) {
                PyObject *label = must(PyUnicode_FromFormat("%s(%R, %R)", operators[i].name, left, right));
                case_take(PyUnicode_AsUTF8(label), operators[i].apply(left, right));
                Py_DECREF(label);
            }
        }
    }
}
