/* The unary operators, PyNumber_ToBase, and the methods of int. */
#include "samples.h"

void run(void) {
    EACH(number, edge_integers()) {
        SHOW(number);
        TAKE(PyNumber_Negative(number));
        TAKE(PyNumber_Positive(number));
        TAKE(PyNumber_Absolute(number));
        TAKE(PyNumber_Invert(number));
        const int bases[] = {2, 8, 10, 16, 3};
        for (size_t i = 0; i < Py_ARRAY_LENGTH(bases); i++) {
            TAKE(PyNumber_ToBase(number, bases[i]));
        }
        if (PyLong_Check(number)) {
            TAKE(METHOD(number, "bit_length", NULL));
            TAKE(METHOD(number, "bit_count", NULL));
        }
        REFS(number);
    }
    TAKE(PyNumber_Negative(NULL));
}
