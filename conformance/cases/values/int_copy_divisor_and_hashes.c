/* The private helpers that numeric extensions use to copy, reduce and hash numbers. */
#include "samples.h"

void run(void) {
    PyObject *numbers = build("(iiiONNN)", 0, 12, -18, Py_True, integer("0x3000000000000000000000000"), integer("-0x4800000000000000000"),
                              subclassed(&PyLong_Type, build("i", 300)));
    EACH(first, Py_NewRef(numbers)) {
        PyObject *copy = must(_PyLong_Copy((PyLongObject *)first));
        SHOW(Py_TYPE(copy));
        TAKE(copy);
        EACH(second, Py_NewRef(numbers)) {
            TAKE(_PyLong_GCD(first, second));
        }
    }
    double values[] = {0, -1, 0.1, 1e300, INFINITY, -INFINITY};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(values); i++) {
        SHOW_INT(_Py_HashDouble(NULL, values[i]));
    }
    SHOW_INT(_Py_HashDouble(numbers, NAN) == Py_HashPointer(numbers));
    Py_DECREF(numbers);
}
