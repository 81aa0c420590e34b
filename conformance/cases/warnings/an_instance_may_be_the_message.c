/* A warning instance supplies its own class and text, and is the very object that the error action raises. */
#include "filters.h"

void run(void) {
    PyObject *category = must(PyErr_NewException("demo.Careful", PyExc_UserWarning, NULL));
    PyObject *instance = call(category, "si", "text", 2), *file = build("s", "f.py"), *registry = build("{}");
    interleave();
    STATUS(PyErr_WarnExplicitObject(PyExc_DeprecationWarning, instance, file, 3, NULL, registry));
    SHOW(registry);
    REFS(instance);
    REFS(category);
    only_filter("error");
    SHOW_INT(PyErr_WarnExplicitObject(NULL, instance, file, 3, NULL, registry));
    PyObject *raised = PyErr_GetRaisedException();
    SHOW_INT(raised == instance);
    Py_DECREF(raised);
    REFS(instance);
    REFS(category);

    PyErr_SetHandledException(instance);
    STATUS(PyErr_WarnEx(category, "raised while handling", 1));
    PyErr_SetHandledException(NULL);
    Py_DECREF(registry);
    Py_DECREF(file);
    Py_DECREF(instance);
    Py_DECREF(category);
}
