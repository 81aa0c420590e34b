/* Bound, instance, static and class methods wrap any callable. */
#include "../types/classes.h"
#include "functions.h"

void run(void) {
    PyObject *echo = must(PyCFunction_New(&echoes[FAST], NULL)), *list = build("[]");
    PyObject *wrappers[] = {must(PyMethod_New(echo, list)), must(PyInstanceMethod_New(echo)), must(PyStaticMethod_New(echo)),
                            must(PyClassMethod_New(echo)), call(&PyClassMethod_Type, "O", echo), call(&PyMethod_Type, "OO", PyExc_KeyError, list)};
    PyObject *class = subclass("Class", PyExc_Exception), *instance = call(class, NULL);
    REFS(echo);
    SHOW(PyMethod_Function(wrappers[0]));
    SHOW(PyMethod_Self(wrappers[0]));
    SHOW(PyInstanceMethod_Function(wrappers[1]));
    PyObject *twin = must(PyMethod_New(echo, list));
    STATUS(PyObject_RichCompareBool(twin, wrappers[0], Py_EQ));
    STATUS(PyObject_Hash(twin) == PyObject_Hash(wrappers[0]));
    Py_DECREF(twin);
    for (size_t i = 0; i < Py_ARRAY_LENGTH(wrappers); i++) {
        SHOW(wrappers[i]);
        ATTR(wrappers[i], "__func__");
        ATTR(wrappers[i], "__name__");
        TAKE(PyObject_CallOneArg(wrappers[i], Py_True));
        STATUS(set(class, "wrapped", wrappers[i]));
        TAKE(method(class, "wrapped", "i", 1));
        TAKE(method(instance, "wrapped", "i", 1));
        Py_DECREF(wrappers[i]);
    }
    REFS(echo);
    Py_DECREF(instance);
    Py_DECREF(class);
    Py_DECREF(echo);
    Py_DECREF(list);
}
