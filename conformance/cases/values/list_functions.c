/* The PyList_ functions, on a list and on something else, and who owns each reference. */
#include "samples.h"

static void exercise(PyObject *list, PyObject *item) {
    STATUS(PyList_Append(list, item));
    STATUS(PyList_Append(list, NULL));
    const Py_ssize_t indexes[] = {-99, -1, 0, 2, 99};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(indexes); i++) {
        Py_ssize_t index = indexes[i];
        SHOW(PyList_GetItem(list, index));
        TAKE(PyList_GetItemRef(list, index));
        STATUS(PyList_SetItem(list, index, Py_NewRef(item)));
        STATUS(PyList_Insert(list, index, Py_None));
        TAKE(PyList_GetSlice(list, index, 4));
        REFS(item);
    }
    STATUS(PyList_SetSlice(list, 1, 3, NULL));
    STATUS(PyList_SetSlice(list, 2, 1, list));
    STATUS(PyList_SetSlice(list, 0, 1, Py_None));
    STATUS(PyList_Reverse(list));
    STATUS(PyList_Extend(list, list));
    TAKE(PyList_AsTuple(list));
    STATUS(PyList_Size(list));
    REFS(item);
    STATUS(PyList_Clear(list));
    REFS(item);
    EACH(iterable, assorted()) {
        STATUS(PyList_Extend(list, iterable));
    }
    SHOW(list);
    STATUS(PyList_Sort(list));
}

void run(void) {
    TAKE(PyList_New(-1));
    TAKE(PyList_New(PY_SSIZE_T_MAX));
    PyObject *item = build("{}");
    EACH(list, build("([iii](i))", 1, 2, 3, 4)) {
        exercise(list, item);
    }
    PyObject *list = must(PyList_New(1));
    PyList_SET_ITEM(list, 0, item);
    TAKE(list);
}
