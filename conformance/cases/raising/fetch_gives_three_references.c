/* PyErr_Fetch gives a normalized triple, and PyErr_Restore takes all three back. */
#include "probes.h"

void run(void) {
    PyObject *type = Py_None, *value = Py_None, *traceback = Py_None;
    PyErr_Fetch(&type, &value, &traceback);
    SHOW_INT(!type && !value && !traceback);

    PyObject *class = new_error_class("spam.Error", NULL), *entry = new_traceback();
    PyErr_SetString(class, "message");
    PyErr_Fetch(&type, &value, &traceback);
    PENDING();
    SHOW(type);
    SHOW(value);
    SHOW(traceback);
    REFS(class);
    REFS(value);

    PyErr_Restore(type, value, Py_NewRef(entry));
    REFS(class);
    REFS(value);
    REFS(entry);
    PyErr_Fetch(&type, &value, &traceback);
    SHOW_INT(traceback == entry);
    REFS(entry);
    PyErr_Restore(type, value, traceback);
    REFS(entry);

    PyErr_Fetch(&type, &value, &traceback);
    Py_DECREF(traceback);
    PyErr_Restore(type, value, NULL);
    REFS(entry);
    SHOW_ERROR();
    REFS(class);
    Py_DECREF(entry);
    Py_DECREF(class);
}
