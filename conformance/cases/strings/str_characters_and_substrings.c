/* A str is a sequence of code points, and a part of it is stored as narrowly as it can be. */
#include "strings.h"

void run(void) {
    PyObject *text = STR("abé€😀");
    STATUS(PyUnicode_GetLength(text));
    STATUS(PyUnicode_GetLength(Py_None));
    STATUS(PyObject_Length(text));
    STATUS(PyUnicode_ReadChar(Py_None, 0));
    for (long index = -6; index <= 5; index++) {
        STATUS(PyUnicode_ReadChar(text, index));
        TAKE(PySequence_GetItem(text, index));
        TAKE(PyObject_GetItem(text, INT(index)));
    }
    TAKE(PyObject_GetItem(text, Py_None));
    TAKE(PyObject_GetItem(text, keep(PyLong_FromUnsignedLongLong(-1))));
    for (Py_ssize_t end = -1; end <= 6; end++) {
        STORED(PyUnicode_Substring(text, 0, end));
        STORED(PyUnicode_Substring(text, 2, end));
    }
    STORED(PyUnicode_Substring(text, -1, 2));
    STORED(PyUnicode_Substring(text, 9, 12));

    TAKE(PySequence_List(text));
    SHOW_TEXT(Py_TYPE(keep(PyObject_GetIter(STR("é"))))->tp_name);
    SHOW_TEXT(Py_TYPE(keep(PyObject_GetIter(STR("e"))))->tp_name);
    TAKE(PySequence_Repeat(text, 2));
    TAKE(PySequence_Repeat(text, -1));
    STORED(PySequence_Repeat(text, 1));
    TAKE(PySequence_Repeat(text, PY_SSIZE_T_MAX));
    TAKE(PySequence_Repeat(text, PY_SSIZE_T_MAX / 64));
    REFS(text);
    release_all();
}
