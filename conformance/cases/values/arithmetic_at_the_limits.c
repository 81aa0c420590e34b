/* Results that are too large, that round, or that need a modulus. */
#include "samples.h"

static void power(PyObject *operands) {
    SHOW(operands);
    TAKE(PyNumber_Power(PyTuple_GET_ITEM(operands, 0), PyTuple_GET_ITEM(operands, 1), PyTuple_GET_ITEM(operands, 2)));
}

void run(void) {
    EACH(operands, build("((iii)(iii)(iii)(iii)(iii)(iii)(iii)(dii)(iis))", 3, 200, 7, -3, 5, -7, 3, -1, 7, 2, -1, 4, 2, 2, 0,
                         5, 0, 1, 3, -2, -7, 2.0, 2, 3, 1, 2, "m")) {
        power(operands);
    }
    PyObject *one = build("i", 1), *bits = build("i", 1074), *huge = must(PyNumber_Lshift(one, bits));
    EACH(number, build("(iiiNNd[i])", 0, 3, -1, integer("0x20000000000001"), integer("0x20000000000003"), 0.5, 1)) {
        TAKE(PyNumber_TrueDivide(number, huge));
        TAKE(PyNumber_TrueDivide(huge, number));
        TAKE(PyNumber_TrueDivide(number, one));
        TAKE(PyNumber_Lshift(number, huge));
        TAKE(PyNumber_Rshift(number, huge));
        TAKE(PyNumber_Multiply(number, huge));
    }
    EACH(count, build("(L)", 1LL << 60)) {
        TAKE(PyNumber_Lshift(one, count));
    }
    Py_DECREF(huge);
    Py_DECREF(bits);
    Py_DECREF(one);
}
