/* Concat and Resize replace the caller's reference, with NULL when they fail. */
#include "strings.h"

static void concatenate(PyObject *left, PyObject *right) {
    PyObject *result = Py_XNewRef(left);
    PyBytes_Concat(&result, right);
    SHOW_INT(result == left || result == right);
    TAKE(result);
    result = Py_XNewRef(left);
    PyBytes_ConcatAndDel(&result, Py_XNewRef(right));
    TAKE(result);
}

static void resize(PyObject *owned, Py_ssize_t size) {
    Py_ssize_t old_size = PyBytes_Check(owned) ? PyBytes_GET_SIZE(owned) : 0;
    STATUS(_PyBytes_Resize(&owned, size));
    if (owned) {
        memset(PyBytes_AS_STRING(owned) + Py_MIN(size, old_size), '+', Py_MAX(size - old_size, 0));
        SHOW_TEXT(PyBytes_AS_STRING(owned));
        REFS(owned);
    }
    TAKE(owned);
}

void run(void) {
    PyObject *left = BYTES("left"), *right = BYTES("right"), *list = keep(PyList_New(0));
    concatenate(left, right);
    concatenate(left, BYTES(""));
    concatenate(BYTES(""), right);
    concatenate(left, NULL);
    concatenate(NULL, right);
    concatenate(left, list);
    concatenate(list, right);

    Py_ssize_t sizes[] = {-1, 0, 1, 4, 6, PY_SSIZE_T_MAX / 2};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(sizes); i++) {
        resize(build("y", "mine"), sizes[i]);
        resize(Py_NewRef(left), sizes[i]);
        resize(build("y", ""), sizes[i]);
    }
    resize(Py_NewRef(list), 1);
    SHOW(left), REFS(left), REFS(right), REFS(list);
    release_all();
}
