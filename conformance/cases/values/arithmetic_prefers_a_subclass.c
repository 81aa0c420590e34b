/* The right operand goes first when its class derives from the left's, and otherwise second. */
#include "samples.h"

static PyObject *claim(PyObject *left, PyObject *right) {
    return build("(sOO)", "claimed", left, right);
}

void run(void) {
    PyObject *class = CLASS("samples.Claiming", &PyLong_Type, {Py_nb_add, claim}), *claiming = call(class, "i", 5);
    EACH(other, build("(id[])", 1, 1.5)) {
        TAKE(PyNumber_Add(other, claiming));
        TAKE(PyNumber_Add(claiming, other));
        TAKE(PyNumber_InPlaceAdd(other, claiming));
        TAKE(PyNumber_Subtract(other, claiming));
    }
    Py_DECREF(claiming);
    Py_DECREF(class);
}
