/* The unchecked accessors find the contents of numbers, containers, bytes and strings. */
#include "case.h"

void run(void) {
#if PY_MINOR_VERSION >= 15 /* PyFrozenDict_Type is new in 3.15. */
    SHOW_TEXT(PyFrozenDict_Type.tp_name);
#endif
    PyObject *values = build("(d[ii]{ss}yiL)", 2.5, 3, 4, "k", "v", "abc", -9, 1LL << 40);
    PyObject **item = PySequence_Fast_ITEMS(values);
    SHOW_INT(PySequence_Fast_GET_SIZE(values));
    SHOW_INT(PyFloat_AS_DOUBLE(item[0]) * 2);
    SHOW_INT(PyList_GET_SIZE(item[1]));
    SHOW(PyList_GET_ITEM(item[1], 1));
    SHOW(PySequence_Fast_GET_ITEM(item[1], 0));
    SHOW_INT(PyDict_GET_SIZE(item[2]));
    SHOW_INT(PyBytes_GET_SIZE(item[3]));
    SHOW_TEXT(PyBytes_AS_STRING(item[3]));
    SHOW_INT(PyUnstable_Long_IsCompact((PyLongObject *)item[4]));
    SHOW_INT(PyUnstable_Long_CompactValue((PyLongObject *)item[4]));
    SHOW_INT(PyUnstable_Long_IsCompact((PyLongObject *)item[5]));
    Py_DECREF(values);

    const char *texts[] = {"ab", "a\u00e9", "a\u20ac", "a\U0001F600"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(texts); i++) {
        PyObject *text = build("s", texts[i]);
        printf("kind %d, length %zd, ASCII %d, compact %d, up to %x: %x %x\n", PyUnicode_KIND(text),
               PyUnicode_GET_LENGTH(text), PyUnicode_IS_ASCII(text), PyUnicode_IS_COMPACT(text),
               PyUnicode_MAX_CHAR_VALUE(text), PyUnicode_READ_CHAR(text, 0),
               PyUnicode_READ(PyUnicode_KIND(text), PyUnicode_DATA(text), 1));

        PyObject *copy = must(PyUnicode_New(1, PyUnicode_MAX_CHAR_VALUE(text)));
        PyUnicode_WRITE(PyUnicode_KIND(copy), PyUnicode_DATA(copy), 0, PyUnicode_READ_CHAR(text, 1));
        TAKE(copy);
        Py_DECREF(text);
    }
}
