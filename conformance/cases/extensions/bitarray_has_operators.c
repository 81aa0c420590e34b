/* The number, sequence and comparison protocols reach a bitarray's slots from either side. */
#include "bitarray.h"

static PyObject *less(PyObject *left, PyObject *right) {
    return PyObject_RichCompare(left, right, Py_LT);
}

static PyObject *equal(PyObject *left, PyObject *right) {
    return PyObject_RichCompare(left, right, Py_EQ);
}

#define NAMED(function) {#function, function}

void run(void) {
    const struct {
        const char *name;
        binaryfunc apply;
    } operators[] = {
        NAMED(PyNumber_And), NAMED(PyNumber_Or), NAMED(PyNumber_Xor), NAMED(PyNumber_Lshift), NAMED(PyNumber_Rshift),
        NAMED(PyNumber_Add), NAMED(PyNumber_Multiply), NAMED(PyNumber_Subtract), NAMED(PyNumber_InPlaceAnd),
        NAMED(PyNumber_InPlaceOr), NAMED(PyNumber_InPlaceXor), NAMED(PyNumber_InPlaceLshift), NAMED(PyNumber_InPlaceRshift),
        NAMED(PyNumber_InPlaceAdd), NAMED(PyNumber_InPlaceMultiply), NAMED(PySequence_Concat), NAMED(less), NAMED(equal),
    };
    load_bitarray();
    for (size_t i = 0; i < Py_ARRAY_LENGTH(operators); i++) {
        PyObject *others = awkward_values();
        PyObject *arrays = build("[NNN]", bits("0011001100"), bits("1"), method(module, "bitarray", "is", 10, "little"));
        PyList_Extend(others, arrays);
        for (Py_ssize_t j = 0; j < PyList_GET_SIZE(others); j++) {
            PyObject *other = PyList_GET_ITEM(others, j), *left = ten_bits(), *right = ten_bits();
            case_show(operators[i].name, other);
            case_take("  on the right", operators[i].apply(left, other));
            case_take("  on the left", operators[i].apply(other, right));
            Py_DECREF(left);
            Py_DECREF(right);
        }
        Py_DECREF(arrays);
        Py_DECREF(others);
    }
    VARY(NULL, "__invert__", "");
    Py_DECREF(module);
}
