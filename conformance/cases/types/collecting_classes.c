/* A class is part of a cycle, so it and what it holds are freed by the collector. */
#include "classes.h"

void run(void) {
    PyObject *list = build("[]"), *base = subclass("Base", PyExc_Exception);
    REFS(base);
    PyObject *class = must(new_class("Child", build("(O)", base), build("{sO}", "list", list)));
    PyObject *instance = call(class, NULL);
    STATUS(set(class, "instance", instance));
    REFS(base);
    Py_DECREF(instance);
    Py_DECREF(class);
    REFS(list);
    TAKE(method(base, "__subclasses__", NULL));
    PyGC_Collect();
    REFS(list);
    REFS(base);
    TAKE(method(base, "__subclasses__", NULL));
    Py_DECREF(base);
    Py_DECREF(list);
}
