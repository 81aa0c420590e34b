/* What a C function object says about itself, and the definitions that are refused. */
#include "functions.h"

static void describe(PyObject *function) {
    static const char *const names[] = {"__name__", "__qualname__", "__module__", "__doc__", "__self__", "__text_signature__"};
    SHOW(function);
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        case_take(names[i], PyObject_GetAttrString(function, names[i]));
    }
    SHOW(PyCFunction_GetSelf(function));
    STATUS(PyCFunction_GetFlags(function));
    STATUS(PyCFunction_GetFunction(function) == echo_one);
    TAKE(PyObject_CallFunction(function, "ii", 1, 2));
    Py_DECREF(function);
}

void run(void) {
    PyObject *list = build("[]"), *module = must(PyModule_New("app"));
    describe(must((PyCFunction_New)(&echoes[NO_ARGS], NULL)));
    describe(must((PyCFunction_NewEx)(&echoes[ONE], list, list)));
    describe(must(PyCFunction_New(&echoes[VARARGS], module)));
    describe(must(PyCFunction_New(&echoes[ONE], PyExc_KeyError)));
    PyObject *a = must(PyCFunction_New(echoes, list)), *b = must(PyCFunction_New(echoes, list));
    REFS(list);
    STATUS(PyObject_RichCompareBool(a, b, Py_EQ));
    STATUS(PyObject_Hash(a) == PyObject_Hash(b));
    static PyMethodDef bad = {"bad", echo_one, METH_O | METH_KEYWORDS, NULL};
    TAKE(PyCFunction_New(&bad, NULL));
    TAKE(PyDescr_NewMethod(&PyLong_Type, &bad));
    TAKE(PyCFunction_New(&echoes[WITH_CLASS], NULL));
    TAKE(PyCMethod_New(echoes, NULL, NULL, &PyLong_Type));
    Py_DECREF(a);
    Py_DECREF(b);
    Py_DECREF(list);
    Py_DECREF(module);
}
