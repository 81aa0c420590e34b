/* A bitarray lends and borrows memory, cannot be resized meanwhile, and can be frozen. */
#include "bitarray.h"

static void try_changes(PyObject *array) {
    TRY(array, "append", "i", 1);
    TRY(array, "setall", "i", 1);
    TRY(array, "clear", "");
    TRY(array, "_release", "");
}

void run(void) {
    load_bitarray();
    PyObject *array = ten_bits(), *view = must(PyMemoryView_FromObject(array));
    TAKE(PySequence_List(view));
    TRY(array, "buffer_info", "i", 1);
    TRY(array, "extend", "s", "10101010");
    Py_DECREF(view);
    TRY(array, "extend", "s", "10101010");
    TRY(array, "tobytes", "");

    PyObject *lenders = build("[yNO]", "ab", PyByteArray_FromStringAndSize("ab", 2), array);
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(lenders); i++) {
        PyObject *lender = PyList_GET_ITEM(lenders, i), *borrower = method(module, "bitarray", "OsO", Py_None, "big", lender);
        TRY(module, "bitarray", "isO", 8, "big", lender);
        TAKE(PyNumber_InPlaceAdd(lender, lender));
        view = must(PyMemoryView_FromObject(borrower));
        TRY(borrower, "_release", "");
        Py_DECREF(view);
        TRY(borrower, "_freeze", "");
        try_changes(borrower);
        Py_DECREF(borrower);
        SHOW(lender);
        REFS(lender);
    }
    Py_DECREF(lenders);

    PyObject *frozen = method(PyImport_AddModule("bitarray"), "frozenbitarray", "s", "101");
    TRY(frozen, "_freeze", "");
    ATTR(frozen, "readonly");
    TAKE(PyNumber_Invert(frozen));
    try_changes(frozen);
    Py_DECREF(frozen);
    Py_DECREF(array);
    Py_DECREF(module);
}
