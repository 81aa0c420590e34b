/* A float prints as the shortest text that reads back, and hashes like the int it equals. */
#include "samples.h"

void run(void) {
    const double values[] = {0, -0.0, 1, -1, 0.1, 1.0 / 3, 1e-4, 1e-5, 123456.789, 1e15, 1e16, 1.5e300, 0x1p61, 5e-324,
                             1e22, 1e23, -0x1.fffffffffffffp1023, INFINITY, -INFINITY};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(values); i++) {
        PyObject *number = must(PyFloat_FromDouble(values[i]));
        SHOW(number);
        SHOW_DOUBLE(PyFloat_AS_DOUBLE(number));
        STATUS(PyObject_Hash(number));
        STATUS(PyObject_IsTrue(number));
        TAKE(METHOD(number, "is_integer", NULL));
        REFS(number);
        Py_DECREF(number);
    }
    PyObject *nan = must(PyFloat_FromDouble(NAN));
    SHOW_INT(PyObject_Hash(nan) == Py_HashPointer(nan));
    TAKE(nan);
    SHOW_DOUBLE(PyFloat_GetMax());
    SHOW_DOUBLE(PyFloat_GetMin());
}
