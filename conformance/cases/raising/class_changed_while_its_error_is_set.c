/* The instance is as old as the raise: a later __init__ never sees it, but a later __del__ does. */
#include "probes.h"

static PyObject *announce(PyObject *name, PyObject *arguments) {
    SHOW(name);
    SHOW(arguments);
    Py_RETURN_NONE;
}

static void add_method(PyObject *class, const char *name) {
    static PyMethodDef definition = {"announce", announce, METH_VARARGS, NULL};
    PyObject *text = build("s", name);
    PyObject *function = must(PyCFunction_New(&definition, text));
    PyObject *method = must(PyInstanceMethod_New(function));
    PyObject_SetAttr(class, text, method);
    Py_DECREF(method);
    Py_DECREF(function);
    Py_DECREF(text);
}

static int replaced_init_calls;

static int count_init(PyObject *self, PyObject *arguments, PyObject *keywords) {
    (void)self, (void)arguments, (void)keywords;
    replaced_init_calls++;
    return 0;
}

static void announce_finalizer(PyObject *self) {
    SHOW(self);
}

void run(void) {
    PyObject *class = new_error_class("spam.Error", NULL);
    PyErr_SetString(class, "raised before tp_init changed");
    ((PyTypeObject *)class)->tp_init = count_init;
    SHOW_ERROR();
    DO(PyErr_SetString(class, "raised after"));
    SHOW_INT(replaced_init_calls);
    Py_SETREF(class, new_error_class("spam.Error", NULL));

    PyErr_SetString(class, "raised before tp_finalize changed");
    ((PyTypeObject *)class)->tp_finalize = announce_finalizer;
    DO(PyErr_Clear());
    Py_SETREF(class, new_error_class("spam.Error", NULL));

    add_method(class, "__del__");
    PyErr_SetString(class, "raised with a __del__");
    DO(PyErr_Clear());
    add_method(class, "__init__");
    PyErr_SetString(class, "raised with an __init__");
    DO(PyErr_Clear());
    Py_DECREF(class);
}
