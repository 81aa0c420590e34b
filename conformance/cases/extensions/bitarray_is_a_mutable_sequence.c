/* A bitarray is indexed, searched and changed as a list is, and also by masks and lists of indices. */
#include "bitarray.h"

static PyObject *being_indexed;

static PyObject *shrink(PyObject *self) {
    Py_DECREF(method(being_indexed, "pop", ""));
    return give_one(self);
}

void run(void) {
    load_bitarray();
    EACH(name, "append", "extend", "remove", "pop", "invert", "setall", "sort", "rotate", "fill", "__getitem__", "__delitem__", "__contains__") {
        VARY(NULL, name, "i", 1);
    }
    EACH(name, "insert", "__setitem__", "bytereverse") {
        VARY(NULL, name, "ii", 0, 1);
    }
    EACH(name, "count", "find", "index", "search") {
        VARY(NULL, name, "Niii", bits("01"), 1, 9, 1);
    }
    EACH(name, "all", "any", "reverse", "clear") {
        VARY(NULL, name, "");
    }
    PyObject *step = build("i", -2), *zero = build("i", 0), *empty = bits("");
    PyObject *subscripts = build("[NNNN[ii][i][s](ii)]", PySlice_New(NULL, NULL, step), PySlice_New(NULL, NULL, zero),
                                 bits("1100000001"), bits("1"), 2, -1, 99, "x", 1, 2);
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(subscripts); i++) {
        PyObject *subscript = PyList_GET_ITEM(subscripts, i);
        attempt_afresh(NULL, "__getitem__", build("(O)", subscript), NULL);
        attempt_afresh(NULL, "__delitem__", build("(O)", subscript), NULL);
        VARY(NULL, "__setitem__", "ON", subscript, bits("010"));
    }
    attempt_afresh(NULL, "__setitem__", build("(NN)", bits("1100000001"), bits("1")), NULL);
    being_indexed = ten_bits();
    PyObject *indices = build("[Ni]", instance_with("probe.Shrinking", (PyType_Slot[]){{Py_nb_index, shrink}, {0, NULL}}), 0);
    TRY(being_indexed, "__getitem__", "O", indices);
    TRY(being_indexed, "__delitem__", "O", indices);
    TRY(being_indexed, "__setitem__", "Ni", indices, 1);
    Py_DECREF(being_indexed);
    TRY(empty, "pop", "");
    TRY(empty, "remove", "i", 1);
    Py_DECREF(subscripts);
    Py_DECREF(empty);
    Py_DECREF(zero);
    Py_DECREF(step);
    Py_DECREF(module);
}
