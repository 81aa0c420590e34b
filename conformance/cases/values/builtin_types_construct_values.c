/* Calling a built-in type, or a subclass of it, converts the argument. */
#include "samples.h"

static void construct(PyObject *class) {
    SHOW(class);
    TAKE(PyObject_CallNoArgs(class));
    EACH(argument, assorted()) {
        TAKE(PyObject_CallOneArg(class, argument));
        REFS(argument);
    }
    TAKE(PyObject_CallFunction(class, "si", "11", 2));
    TAKE(PyObject_CallFunction(class, "ii", 11, 2));
    TAKE(PyObject_CallFunction(class, "si", "11", 99));
    TAKE(PyObject_CallFunction(class, "iiii", 1, 2, 3, 4));
    EACH(arguments, build("(()(s)(si))", "11", "11", 2)) {
        EACH(keywords, build("({si}{si})", "base", 8, "x", 1)) {
            TAKE(PyObject_Call(class, arguments, keywords));
        }
    }
}

void run(void) {
    construct((PyObject *)&PyBool_Type);
    EACH(base, build("(OOOOO)", &PyLong_Type, &PyFloat_Type, &PyTuple_Type, &PyList_Type, &PyDict_Type)) {
        construct(base);
        PyObject *subclass = CLASS("samples.Sub", (PyTypeObject *)base);
        construct(subclass);
        PyObject *instance = must(PyObject_CallNoArgs(subclass));
        SHOW(Py_TYPE(instance));
        REFS(subclass);
        Py_DECREF(instance);
        REFS(subclass);
        Py_DECREF(subclass);
    }
}
