/* The PyTuple_ functions, and who owns each reference. */
#include "samples.h"

void run(void) {
    PyObject *item = build("[]");
    TAKE(PyTuple_New(-1));
    TAKE(PyTuple_New(PY_SSIZE_T_MAX));
    TAKE(PyTuple_New(2));
    TAKE(PyTuple_Pack(0));
    PyObject *tuple = must(PyTuple_Pack(3, item, Py_None, item));
    REFS(item);
    for (Py_ssize_t i = -1; i <= 3; i++) {
        SHOW(PyTuple_GetItem(tuple, i));
        STATUS(PyTuple_SetItem(tuple, i, Py_NewRef(item)));
        REFS(item);
        TAKE(PyTuple_GetSlice(tuple, i, 2));
    }
    PyObject *whole = must(PyTuple_GetSlice(tuple, 0, 99));
    SHOW_INT(whole == tuple);
    STATUS(PyTuple_SetItem(tuple, 0, Py_NewRef(item)));
    STATUS(_PyTuple_Resize(&whole, 1));
    SHOW(whole);
    REFS(tuple);

    const Py_ssize_t sizes[] = {3, 1, 4, 0, 2, PY_SSIZE_T_MAX / 8};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(sizes); i++) {
        STATUS(PyTuple_Size(tuple));
        STATUS(_PyTuple_Resize(&tuple, sizes[i]));
        SHOW(tuple);
        REFS(item);
    }

    STATUS(PyTuple_Size(item));
    SHOW(PyTuple_GetItem(item, 0));
    STATUS(PyTuple_SetItem(item, 0, Py_NewRef(item)));
    TAKE(PyTuple_GetSlice(item, 0, 1));
    TAKE(PyTuple_GetSlice(NULL, 0, 1));
    REFS(item);
    Py_DECREF(item);
}
