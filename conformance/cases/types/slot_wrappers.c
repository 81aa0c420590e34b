/* A C slot shows as a special method, which checks its receiver and its arguments. */
#include "classes.h"

void run(void) {
    PyObject *error = call(PyExc_KeyError, "s", "key"), *list = build("[ii]", 1, 2);
    PyObject *unbound = must(PyObject_GetAttrString(PyExc_KeyError, "__str__")), *bound = must(PyObject_GetAttrString(error, "__str__"));
    SHOW(unbound);
    SHOW(bound);
    ATTR(unbound, "__qualname__");
    ATTR(unbound, "__objclass__");
    ATTR(bound, "__self__");
    ATTR(bound, "__name__");
    TAKE(PyObject_CallOneArg(unbound, error));
    TAKE(PyObject_CallOneArg(unbound, list));
    TAKE(PyObject_CallNoArgs(unbound));
    TAKE(PyObject_CallNoArgs(bound));
    TAKE(PyObject_CallOneArg(bound, list));
    PyObject *none = build("()"), *keywords = build("{si}", "key", 1);
    TAKE(PyObject_Call(bound, none, keywords));
    TAKE(method(error, "__init__", "ii", 1, 2));
    TAKE(method(error, "__repr__", NULL));
    TAKE(method(error, "__eq__", "O", error));
    TAKE(method(error, "__lt__", "O", error));
    TAKE(method(error, "__eq__", NULL));
    TAKE(method(error, "__setattr__", "si", "code", 3));
    TAKE(method(error, "__setattr__", "s", "code"));
    TAKE(method(error, "__getattribute__", "s", "code"));
    TAKE(method(error, "__delattr__", "s", "code"));
    TAKE(method(error, "__format__", "s", ""));
    TAKE(method(error, "__format__", "s", ">4"));
    TAKE(method(&PyBaseObject_Type, "__setattr__", "Osi", PyExc_KeyError, "code", 3));
    TAKE(method(list, "__len__", NULL));
    TAKE(method(list, "__getitem__", "i", -1));
    TAKE(method(list, "__contains__", "i", 2));
    TAKE(method(list, "__setitem__", "ii", 0, 5));
    ATTR(list, "__hash__");
    PyObject *owned[] = {error, list, unbound, bound, none, keywords};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(owned); i++) {
        Py_DECREF(owned[i]);
    }
}
