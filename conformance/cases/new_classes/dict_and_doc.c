/* The dict is copied into the class after gaining __module__ and __doc__, and its methods take effect. */
#include "../types/classes.h"

static PyObject *describe(PyObject *Py_UNUSED(nothing), PyObject *self) { return PyUnicode_FromFormat("a %T", self); }

void run(void) {
    static PyMethodDef definition = {"describe", describe, METH_O, NULL};
    PyObject *function = must(PyCFunction_New(&definition, NULL));
    PyObject *dict = build("{sisN}", "code", 7, "__str__", PyInstanceMethod_New(function));
    PyObject *class = must(PyErr_NewExceptionWithDoc("app.Error", "Went wrong.", PyExc_KeyError, dict));
    SHOW(dict);
    REFS(dict);
    ATTR(class, "__doc__");
    SHOW_TEXT(((PyTypeObject *)class)->tp_doc);
    PyObject *error = call(class, "s", "key");
    ATTR(error, "code");
    ATTR(error, "__doc__");
    TAKE(PyObject_Str(error));
    TAKE(PyErr_NewException("other.Error", class, dict));
    PyObject *child = must(PyErr_NewExceptionWithDoc("app.Child", NULL, class, NULL));
    ATTR(child, "__dict__");
    PyObject *owned[] = {function, dict, class, error, child};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(owned); i++) {
        Py_DECREF(owned[i]);
    }
}
