/* Equal interned strings are one object, which the table does not keep alive. */
#include "strings.h"

void run(void) {
    PyObject *first = must(PyUnicode_InternFromString("a phrase to share"));
    REFS(first);
    SHOW_INT(PyUnicode_CHECK_INTERNED(first));
    PyObject *second = must(PyUnicode_InternFromString("a phrase to share"));
    SHOW_INT(first == second);

    PyObject *copy = STR("a phrase to share"), *third = Py_NewRef(copy);
    PyUnicode_InternInPlace(&third);
    SHOW_INT(third == first);
    REFS(first), REFS(copy);
    Py_DECREF(first);
    Py_DECREF(second);
    Py_DECREF(third);

    PyObject *fourth = Py_NewRef(copy);
    PyUnicode_InternInPlace(&fourth);
    PyUnicode_InternInPlace(&fourth);
    SHOW_INT(fourth == copy);
    SHOW_INT(PyUnicode_CHECK_INTERNED(copy));
    REFS(copy);
    Py_DECREF(fourth);

    PyObject *letter = must(PyUnicode_New(1, 0x7f));
    PyUnicode_WriteChar(letter, 0, 'q');
    PyUnicode_InternInPlace(&letter);
    STORED(letter);
    STORED(PyUnicode_InternFromString("€uro"));
    STORED(PyUnicode_InternFromString("\xff"));

    PyObject *instance = call(subclass_of(&PyUnicode_Type), "O", copy), *number = build("i", 1000);
    PyUnicode_InternInPlace(&instance);
    PyUnicode_InternInPlace(&number);
    SHOW_INT(PyUnicode_CHECK_INTERNED(instance));
    STORED(instance);
    TAKE(number);
    release_all();
}
