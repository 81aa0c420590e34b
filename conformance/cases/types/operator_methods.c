/* Operator methods fill the number slots: the left operand goes first, unless a subclass overrides. */
#include "classes.h"

void run(void) {
    PyObject *base = subclass("Base", &PyBaseObject_Type), *child = subclass("Child", base), *text = subclass("Text", &PyUnicode_Type);
    PyObject *a = call(base, NULL), *b = call(child, NULL), *word = call(text, "s", "ab"), *two = build("i", 2);
    define(base, "__add__", build("s", "add"));
    define(base, "__radd__", build("s", "radd"));
    TAKE(PyNumber_Add(a, b));
    TAKE(PyNumber_Add(two, b));
    define(child, "__radd__", build("s", "the child's radd"));
    TAKE(PyNumber_Add(a, b));
    define(child, "__radd__", Py_NewRef(Py_NotImplemented));
    TAKE(PyNumber_Add(a, b));
    TAKE(PyNumber_Add(two, b));
    TAKE(PyNumber_InPlaceAdd(a, two));
    define(base, "__iadd__", build("s", "iadd"));
    TAKE(PyNumber_InPlaceAdd(a, two));
    define(base, "__pow__", build("s", "pow"));
    define(base, "__rpow__", build("s", "rpow"));
    TAKE(PyNumber_Power(a, two, two));
    TAKE(PyNumber_Power(two, a, Py_None));
    TAKE(PyNumber_Power(two, a, two));
    define(base, "__neg__", Py_NewRef(PyExc_KeyError));
    TAKE(PyNumber_Negative(b));
    TAKE(PyNumber_Add(word, word));
    define(text, "__add__", build("s", "overridden"));
    TAKE(PyNumber_Add(word, word));
    STATUS(set(text, "__add__", NULL));
    TAKE(PyNumber_Add(word, word));
    TAKE(method(two, "__rsub__", "i", 5));
    TAKE(method(two, "__pow__", "ii", 5, 3));
    TAKE(method(two, "__pow__", NULL));
    TAKE(method(two, "__bool__", NULL));
    PyObject *owned[] = {a, b, word, two, text, child, base};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(owned); i++) {
        Py_DECREF(owned[i]);
    }
}
