/* A heap class can be renamed and given attributes, within rules. A built-in class cannot. */
#include "classes.h"

void run(void) {
    static const char *const names[] = {"__name__", "__qualname__", "__module__", "__doc__", "__mro__", "__base__", "__dict__", "__flags__", "__bases__", "extra"};
    PyObject *class = subclass("Made", PyExc_Exception), *text = build("s", "new"), *nul = build("s#", "a\0b", (Py_ssize_t)3);
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        puts(names[i]);
        STATUS(set(class, names[i], Py_None));
        STATUS(set(class, names[i], text));
        STATUS(set(class, names[i], NULL));
        STATUS(set(PyExc_ValueError, names[i], text));
        SHOW(class);
    }
    STATUS(set(class, "extra", NULL));
    STATUS(set(class, "__name__", nul));
    SHOW_TEXT(((PyTypeObject *)class)->tp_name);
    Py_DECREF(class);
    Py_DECREF(text);
    Py_DECREF(nul);
}
