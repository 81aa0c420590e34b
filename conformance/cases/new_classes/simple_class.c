/* PyErr_NewException makes a heap class named after the last dot, under Exception by default. */
#include "../types/classes.h"

void run(void) {
    static const char *const names[] = {"app.Error", "app.inner.Error", ".Error", "app.", "builtins.Error", "__main__.Error", "app.\xc3\x89rreur"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        PyObject *class = must(PyErr_NewException(names[i], NULL, NULL));
        SHOW(class);
        show_layout(class);
        REFS(class);
        ATTR(class, "__dict__");
        ATTR(class, "__qualname__");
        TAKE(PyType_GetFullyQualifiedName((PyTypeObject *)class));
        DO(PyErr_SetString(class, "message"));
        REFS(class);
        Py_DECREF(class);
    }
}
