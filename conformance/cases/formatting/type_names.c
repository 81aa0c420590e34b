/* %T names an object's type and %N a type, with the module unless that is builtins or __main__. */
#include "formatting.h"

static PyTypeObject Static = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "pkg.mod.Static", .tp_basicsize = sizeof(PyObject)};

static void show_with(PyObject *class, const char *attribute, PyObject *value) {
    STATUS(PyObject_SetAttrString(class, attribute, value));
    FORMAT("%N|%#N", class, class);
    Py_DECREF(value);
}

void run(void) {
    PyObject *class = must(PyErr_NewException("pkg.mod.Error", NULL, NULL));
    PyObject *instance = call(class, "()");
    STATUS(PyType_Ready(&Static));
    REFS(class), REFS(instance);

    FORMAT("%T|%#T|%T|%#T|%T", Py_None, Py_None, instance, instance, class);
    FORMAT("%N|%#N|%N|%#N", &PyLong_Type, &PyLong_Type, &Static, &Static);
    FORMAT("%.5T|%15T|%-15N|%#15.9N|%-#15T", instance, instance, class, class, instance);
    FORMAT("%N", instance);
    FORMAT("%#N", Py_None);
    FORMAT("%T#|%N#", instance, class);
    REFS(class), REFS(instance);

    show_with(class, "__qualname__", build("s", "Outer.\xc3\x89rror"));
    show_with(class, "__module__", build("s", "builtins"));
    show_with(class, "__module__", build("s", "__main__"));
    show_with(class, "__module__", build("s", ""));
    show_with(class, "__module__", build("i", 5));
    Py_DECREF(instance);
    Py_DECREF(class);
}
