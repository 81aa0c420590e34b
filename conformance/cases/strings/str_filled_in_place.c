/* PyUnicode_New gives a str to fill, which can be written until it is shared or hashed. */
#include "strings.h"

void run(void) {
    Py_UCS4 limits[] = {0, 0x7f, 0x80, 0xff, 0x100, 0xffff, 0x10000, 0x10ffff};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(limits); i++) {
        PyObject *text = must(PyUnicode_New(2, limits[i]));
        PyUnicode_WRITE(PyUnicode_KIND(text), PyUnicode_DATA(text), 0, 'a');
        STATUS(PyUnicode_WriteChar(text, 1, PyUnicode_MAX_CHAR_VALUE(text) + 1));
        STATUS(PyUnicode_WriteChar(text, 1, limits[i]));
        STORED(text);
    }
    STORED(PyUnicode_New(0, 0x110000));
    STORED(PyUnicode_New(1, 0x110000));
    STORED(PyUnicode_New(-1, 0x7f));
    STORED(PyUnicode_New(-1, 0x110000));
    STORED(PyUnicode_New(PY_SSIZE_T_MAX, 0x7f));
    STORED(PyUnicode_New(PY_SSIZE_T_MAX / 3, 0x10000));

    PyObject *text = keep(PyUnicode_New(1, 0x7f));
    STATUS(PyUnicode_WriteChar(text, 0, 'x'));
    STATUS(PyUnicode_WriteChar(text, 1, 'x'));
    STATUS(PyUnicode_WriteChar(text, -1, 'x'));
    Py_INCREF(text);
    STATUS(PyUnicode_WriteChar(text, 0, 'y'));
    Py_DECREF(text);
    PyObject_Hash(text);
    STATUS(PyUnicode_WriteChar(text, 0, 'y'));
    STATUS(PyUnicode_WriteChar(STR("a"), 0, 'y'));
    STATUS(PyUnicode_WriteChar(Py_None, 0, 'y'));
    SHOW(text);
    release_all();
}
