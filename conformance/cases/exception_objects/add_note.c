/* add_note appends a str to __notes__, a list that it creates on first use. */
#include "instances.h"

void run(void) {
    PyObject *error = call(PyExc_ValueError, NULL);
    ATTR(error, "__notes__");
    TAKE(PyObject_CallMethod(error, "add_note", "i", 1));
    TAKE(PyObject_CallMethod(error, "add_note", "O", Py_None));
    TAKE(PyObject_CallMethod(error, "add_note", NULL));
    describe(error);
    TAKE(PyObject_CallMethod(error, "add_note", "s", "first"));
    TAKE(PyObject_CallMethod(error, "add_note", "s", "second"));
    describe(error);
    STATUS(assign(error, "__notes__", build("(s)", "a tuple")));
    TAKE(PyObject_CallMethod(error, "add_note", "s", "third"));
    STATUS(assign(error, "__notes__", NULL));
    TAKE(PyObject_CallMethod(error, "add_note", "s", "fourth"));
    describe(error);
    Py_DECREF(error);

    PyObject *namespace = build("{s[]}", "__notes__");
    PyObject *class = must(PyErr_NewException("demo.Shared", NULL, namespace));
    error = call(class, NULL);
    TAKE(PyObject_CallMethod(error, "add_note", "s", "on the class"));
    ATTR(class, "__notes__");
    describe(error);
    Py_DECREF(error);
    Py_DECREF(class);
    Py_DECREF(namespace);
}
