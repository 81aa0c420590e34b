/* Numbers compare exactly across types, sequences item by item, dicts only for equality. */
#include "samples.h"

static PyObject *values(void) {
    return build("(OOiidddNNd()(i)(ii)(is)([])[][i][ii]{}{ii}{id}{ii})", Py_None, Py_True, 1, -2, 1.0, -2.5, 0x1p64,
                 integer("0x10000000000000001"), integer("-0x10000000000000000"), INFINITY, 1, 1, 2, 1, "a", 1, 1, 2,
                 1, 2, 1, 2.0, 1, 3);
}

void run(void) {
    EACH(left, values()) {
        SHOW(left);
        STATUS(PyObject_Hash(left));
        STATUS(PyObject_IsTrue(left));
        EACH(right, values()) {
            show_every_comparison(left, right);
        }
        putchar('\n');
    }
    EACH(left, build("(d(d)[d]{id})", NAN, NAN, NAN, 1, NAN)) {
        TAKE(PyObject_RichCompare(left, left, Py_EQ));
        TAKE(PyObject_RichCompare(left, Py_True, Py_GE));
    }
}
