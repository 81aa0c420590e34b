/* The order of the elements is libpython's, whatever was added, removed and combined before. */
#include "../codecs/inputs.h"

static PyObject *random_items(void) {
    PyObject *items = must(PyList_New(random_below(4) ? random_below(8) : random_below(60)));
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(items); i++) {
        PyList_SET_ITEM(items, i, PyLong_FromLong(((long)random_below(24) - 2) << random_below(3) * 4));
    }
    if (random_below(3)) {
        Py_SETREF(items, must(PySet_New(items)));
    }
    return items;
}

void run(void) {
    const char *methods[] = {
        "update", "update", "difference_update", "intersection_update", "symmetric_difference_update", "union",
        "intersection", "difference", "symmetric_difference", "issubset", "issuperset", "isdisjoint", "__ior__", "__iand__",
        "__isub__", "__ixor__", "__or__", "__rand__", "__rsub__", "__xor__", "__lt__", "__ge__", "__eq__",
    };
    PyObject *set = must(PySet_New(NULL));
    for (int round = 0; round < 1500; round++) {
        PyObject *other = random_below(40) ? random_items() : Py_NewRef(set);
        const char *method = methods[random_below(Py_ARRAY_LENGTH(methods))];
        case_take(method, PyObject_CallMethod(set, method, "(O)", other));
        Py_DECREF(other);
        if (random_below(4) == 0) {
            TAKE(PySet_Pop(set));
        }
        SHOW(set);
    }
    Py_DECREF(set);
}
