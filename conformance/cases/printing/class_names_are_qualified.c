/* A class is shown with its module and qualified name, except from builtins and __main__. */
#include "printing.h"

static void report(PyObject *class) {
    display(call(class, "s", "displayed"));
    PyErr_SetString(class, "ignored");
    PyErr_WriteUnraisable(NULL);
}

void run(void) {
    const char *names[] = {"package.module.Error", "__main__.Error", "builtins.Error", ".Error"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        PyObject *class = must(PyErr_NewException(names[i], NULL, NULL));
        report(class);
        Py_DECREF(class);
    }
    PyObject *class = must(PyErr_NewException("module.Error", NULL, NULL));
    set(class, "__qualname__", build("s", "Outer.<locals>.Inner"));
    report(class);
    set(class, "__module__", build("i", 7));
    report(class);
    set(class, "__module__", Py_NewRef(Py_None));
    report(class);
    Py_DECREF(class);
}
