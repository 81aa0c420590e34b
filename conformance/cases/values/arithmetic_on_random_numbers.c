/* Ints of many sizes and floats of every exponent give the same results, digit for digit. */
#include "samples.h"

static uint64_t random_bits(void) {
    static uint64_t state = 88172645463325252;
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

static PyObject *random_number(void) {
    uint64_t words[18];
    for (size_t i = 0; i < Py_ARRAY_LENGTH(words); i++) {
        /* Long runs of zeros and ones make carries and ties. */
        words[i] = random_bits() % 3 ? random_bits() : -(random_bits() % 2);
    }
    double real;
    memcpy(&real, words, sizeof real);
    switch (random_bits() % 8) {
    case 0:
        return must(PyFloat_FromDouble(isnan(real) ? 0.0 : real));
    case 1:
        return must(PyFloat_FromDouble(ldexp((int)words[0], -(int)(words[1] % 50))));
    case 2:
        return must(PyLong_FromNativeBytes(words, random_bits() % sizeof words, -1));
    default:
        return must(PyLong_FromNativeBytes(words, random_bits() % 18, -1));
    }
}

void run(void) {
    const binaryfunc operators[] = {PyNumber_Add, PyNumber_Subtract, PyNumber_Multiply, PyNumber_TrueDivide, PyNumber_FloorDivide,
                                    PyNumber_Remainder, PyNumber_Divmod, PyNumber_And, PyNumber_Or, PyNumber_Xor};
    for (int round = 0; round < SCALED(2000); round++) {
        PyObject *left = random_number(), *right = random_number();
        for (size_t i = 0; i < Py_ARRAY_LENGTH(operators); i++) {
            TAKE(operators[i](left, right));
        }
        show_every_comparison(left, right);
        STATUS(PyObject_Hash(left));
        TAKE(PyNumber_Long(left));
        TAKE(PyNumber_Float(left));
        Py_DECREF(right);
        TAKE(left);
    }
}
