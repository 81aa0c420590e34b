/* type() takes one argument or three, and checks each. */
#include "classes.h"

#define type(...) PyObject_CallFunction((PyObject *)&PyType_Type, __VA_ARGS__)

void run(void) {
    TAKE(type("i", 1));
    TAKE(type(NULL));
    TAKE(type("ii", 1, 2));
    TAKE(type("i(){}", 1));
    TAKE(type("s[]{}", "A"));
    TAKE(type("s()[]", "A"));
    TAKE(type("s#(){}", "a\0b", (Py_ssize_t)3));
    TAKE(type("s(i){}", "A", 1));
    TAKE(type("s(O){}", "A", &PyBool_Type));
    TAKE(type("s(OO){}", "A", &PyLong_Type, &PyUnicode_Type));
    TAKE(type("s(OO){}", "A", &PyLong_Type, &PyLong_Type));
    TAKE(type("s(OO){}", "A", &PyBaseObject_Type, &PyLong_Type));
    TAKE(type("s(){si}", "A", "__qualname__", 1));
    TAKE(type("s(){si}", "A", "__module__", 1));
    TAKE(type("s(){ss}", "A", "__module__", "builtins"));
    PyObject *one = build("(i)", 1), *three = build("(s(){})", "A"), *keywords = build("{si}", "key", 1);
    TAKE(PyObject_Call((PyObject *)&PyType_Type, one, keywords));
    TAKE(PyObject_Call((PyObject *)&PyType_Type, three, keywords));
    TAKE(PyObject_Call((PyObject *)&PyBaseObject_Type, one, NULL));
    TAKE(PyObject_CallNoArgs((PyObject *)&PyBaseObject_Type));
    TAKE(PyObject_CallNoArgs((PyObject *)&PyCFunction_Type));
    TAKE(method(&PyBaseObject_Type, "__new__", NULL));
    TAKE(method(&PyBaseObject_Type, "__new__", "i", 1));
    TAKE(method(&PyBaseObject_Type, "__new__", "O", PyExc_KeyError));
    TAKE(method(PyExc_KeyError, "__new__", "O", &PyLong_Type));
    TAKE(method(PyExc_Exception, "__new__", "Oi", PyExc_KeyError, 1));
    Py_DECREF(one);
    Py_DECREF(three);
    Py_DECREF(keywords);
}
