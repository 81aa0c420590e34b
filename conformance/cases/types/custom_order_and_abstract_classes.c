/* A metaclass's mro() is checked, and a class with abstract methods cannot be instantiated. */
#include "classes.h"

void run(void) {
    PyObject *meta = subclass("Meta", &PyType_Type), *class = subclass("Shape", &PyBaseObject_Type), *names = build("[ss]", "b", "a");
    PyObject *orders[] = {build("[]"), build("[i]", 1), build("[O]", &PyLong_Type), Py_NewRef(PyExc_KeyError), build("i", 1)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(orders); i++) {
        define(meta, "mro", orders[i]);
        TAKE(PyObject_CallFunction(meta, "s(){}", "Ordered"));
    }
    STATUS(set(class, "__abstractmethods__", names));
    ATTR(class, "__abstractmethods__");
    TAKE(PyObject_CallNoArgs(class));
    STATUS(set(class, "__abstractmethods__", NULL));
    STATUS(set(class, "__abstractmethods__", NULL));
    TAKE(PyObject_CallNoArgs(class));
    TAKE(new_class("Odd", build("()"), build("{ii}", 1, 2)));
    Py_DECREF(names);
    Py_DECREF(class);
    Py_DECREF(meta);
}
