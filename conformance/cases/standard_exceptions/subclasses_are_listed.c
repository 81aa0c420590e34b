/* __subclasses__() of a built-in class lists the built-in classes under it, and then a program's own. */
#include "every_class.h"

/* Classes of the standard library are left out, since they come and go with its modules. */
static int is_of_interest(PyObject *class) {
    PyObject *module = must(PyObject_GetAttrString(class, "__module__"));
    const char *name = PyUnicode_AsUTF8(module);
    int is_static = !PyType_HasFeature((PyTypeObject *)class, Py_TPFLAGS_HEAPTYPE);
    int wanted = is_static || !strcmp(name, "builtins") || !strcmp(name, "spam");
    Py_DECREF(module);
    return wanted;
}

void run(void) {
    PyObject *own = must(PyErr_NewException("spam.Error", NULL, NULL));
    FOR_EACH_GLOBAL(global) {
        PyObject *subclasses = must(PyObject_CallMethod(*global->class, "__subclasses__", NULL));
        printf("%s:", global->name);
        for (Py_ssize_t i = 0; i < PyList_GET_SIZE(subclasses); i++) {
            PyObject *class = PyList_GET_ITEM(subclasses, i);
            if (is_of_interest(class)) {
                printf(" %s", ((PyTypeObject *)class)->tp_name);
            }
        }
        putchar('\n');
        Py_DECREF(subclasses);
    }
    Py_DECREF(own);
}
