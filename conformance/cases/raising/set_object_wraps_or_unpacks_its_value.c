/* A tuple becomes the arguments, NULL and None none, and anything else the one argument. */
#include "probes.h"

static void raise_each_value(PyObject *class) {
    PyObject *item = build("[s]", "item");
    PyObject *values[] = {NULL, Py_NewRef(Py_None), Py_NewRef(item), build("()"), build("(O)", item), build("(Oi)", item, 2),
                          build("((O))", item), call(PyExc_TypeError, "O", item)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(values); i++) {
        PyErr_SetObject(class, values[i]);
        printf("item %zd, value %zd, class %zd\n", Py_REFCNT(item), values[i] ? Py_REFCNT(values[i]) : 0, Py_REFCNT(class));
        SHOW_ERROR();
        Py_XDECREF(values[i]);
    }
    REFS(item);
    Py_DECREF(item);
}

void run(void) {
    PyObject *own = new_error_class("spam.Error", NULL);
    PyObject *classes[] = {PyExc_ValueError, PyExc_KeyError, PyExc_StopIteration, PyExc_SystemExit, PyExc_OSError, own};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(classes); i++) {
        raise_each_value(classes[i]);
    }
    Py_DECREF(own);
}
