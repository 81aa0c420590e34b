/* Loading ujson, which imports decimal as it starts. */
#include "probing.h"

static inline PyObject *one_half(PyObject *Py_UNUSED(self)) {
    return PyFloat_FromDouble(0.5);
}

static inline PyObject *load_ujson(void) {
    PyObject *decimal = instance_with("decimal.Decimal", (PyType_Slot[]){{Py_nb_float, one_half}, {0, NULL}});
    STAND_IN("decimal", "sO", "Decimal", Py_TYPE(decimal));
    Py_DECREF(decimal);
    return load("ujson");
}
