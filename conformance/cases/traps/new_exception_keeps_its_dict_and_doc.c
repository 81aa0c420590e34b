/* The dict's entries become attributes, its __module__ wins over the name's, and a doc wins over its __doc__. */
#include "case.h"

static void show_and_release(PyObject *class, PyObject *dict) {
    SHOW(class);
    ATTR(class, "__module__");
    ATTR(class, "__doc__");
    ATTR(class, "code");
    Py_DECREF(class);
    SHOW(dict);
    Py_XDECREF(dict);
}

void run(void) {
    PyObject *dict = build("{si}", "code", 7);
    show_and_release(must(PyErr_NewException("app.io.Error", NULL, dict)), dict);
    dict = build("{ssss}", "__module__", "elsewhere", "__doc__", "From the dict.");
    show_and_release(must(PyErr_NewException("app.Error", NULL, dict)), dict);
    dict = build("{ss}", "__doc__", "From the dict.");
    show_and_release(must(PyErr_NewExceptionWithDoc("app.Error", "From the argument.", NULL, dict)), dict);
    show_and_release(must(PyErr_NewExceptionWithDoc("app.Error", "Caf\xc3\xa9.", NULL, NULL)), NULL);
    show_and_release(must(PyErr_NewExceptionWithDoc("app.Error", NULL, NULL, NULL)), NULL);
}
