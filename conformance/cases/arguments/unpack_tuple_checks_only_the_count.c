/* PyArg_UnpackTuple lends the items, and PyArg_ValidateKeywordArguments wants str keys. */
#include "case.h"

void run(void) {
    PyObject *list = build("[]"), *args = build("(Oi)", list, 2);
    const int bounds[][2] = {{2, 2}, {0, 3}, {3, 3}, {3, 4}, {1, 1}, {0, 1}, {0, 0}};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(bounds); i++) {
        PyObject *first = NULL, *second = NULL, *third = NULL;
        STATUS(PyArg_UnpackTuple(args, "f", bounds[i][0], bounds[i][1], &first, &second, &third));
        STATUS(PyArg_UnpackTuple(args, NULL, bounds[i][0], bounds[i][1], &first, &second, &third));
        SHOW(first);
        SHOW(second);
        SHOW(third);
    }
    STATUS(PyArg_UnpackTuple(list, "f", 0, 0));
    REFS(list);

    PyObject *good = build("{si}", "a", 1), *bad = build("{siii}", "a", 1, 2, 3);
    STATUS(PyArg_ValidateKeywordArguments(good));
    STATUS(PyArg_ValidateKeywordArguments(bad));
    STATUS(PyArg_ValidateKeywordArguments(list));
    Py_DECREF(good);
    Py_DECREF(bad);
    Py_DECREF(args);
    Py_DECREF(list);
}
