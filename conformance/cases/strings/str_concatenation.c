/* Concat makes a new str. Append replaces its left operand, with NULL when it fails. */
#include "strings.h"

static void append(void (*function)(PyObject **, PyObject *), PyObject *left, PyObject *right) {
    PyObject *result = Py_XNewRef(left);
    function(&result, function == PyUnicode_AppendAndDel ? Py_XNewRef(right) : right);
    STORED(result);
}

void run(void) {
    PyObject *left = STR("left"), *right = STR("é€"), *empty = STR(""), *list = keep(PyList_New(0));
    PyObject *pairs[][2] = {{left, right}, {left, left}, {left, empty}, {empty, right}, {left, list}, {list, right}};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(pairs); i++) {
        STORED(PyUnicode_Concat(pairs[i][0], pairs[i][1]));
        append(PyUnicode_Append, pairs[i][0], pairs[i][1]);
        append(PyUnicode_AppendAndDel, pairs[i][0], pairs[i][1]);
    }
    append(PyUnicode_Append, left, NULL);
    append(PyUnicode_AppendAndDel, NULL, right);
    PyErr_SetString(PyExc_KeyError, "why the operand is NULL");
    append(PyUnicode_AppendAndDel, left, NULL);
    DO(PyUnicode_Append(NULL, right));
    TAKE(PySequence_Concat(left, right));
    TAKE(PySequence_Concat(left, list));
    REFS(left), REFS(right), REFS(list);
    release_all();
}
