/* Each Unicode error checks the number and the types of its arguments, in order. */
#include "../exception_objects/instances.h"

static void spoil_each_argument(PyObject *class, PyObject *good) {
    PyObject *bad = build("(OiysdK)", Py_None, 1, "bytes", "str", 1.5, ULLONG_MAX);
    for (Py_ssize_t position = 0; position < PyList_GET_SIZE(good); position++) {
        for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(bad); i++) {
            PyObject *args = must(PyList_AsTuple(good));
            PyTuple_SetItem(args, position, Py_NewRef(PyTuple_GET_ITEM(bad, i)));
            SHOW(args);
            TAKE(construct(class, args, NULL));
        }
    }
    CONSTRUCT(class, "iiiii", 1, 2, 3, 4, 5);
    CONSTRUCT(class, "siiii", "codec", 2, 3, 4, 5);
    CONSTRUCT(class, "iiiiii", 1, 2, 3, 4, 5, 6);
    Py_DECREF(bad);
    Py_DECREF(good);
}

void run(void) {
    spoil_each_argument(PyExc_UnicodeDecodeError, build("[syiis]", "codec", "abc", 0, 1, "reason"));
    spoil_each_argument(PyExc_UnicodeEncodeError, build("[ssiis]", "codec", "abc", 0, 1, "reason"));
    spoil_each_argument(PyExc_UnicodeTranslateError, build("[siis]", "abc", 0, 1, "reason"));
}
