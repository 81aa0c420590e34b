/* __bases__ and __class__ can be assigned when the layouts agree. */
#include "classes.h"

static void rebase(PyObject *class, PyObject *bases) {
    STATUS(set(class, "__bases__", bases));
    Py_DECREF(bases);
}

void run(void) {
    PyObject *first = subclass("First", PyExc_KeyError), *second = subclass("Second", PyExc_KeyError);
    PyObject *child = subclass("Child", first), *grandchild = subclass("Grandchild", child), *os = subclass("Os", PyExc_OSError);
    PyObject *instance = call(grandchild, "s", "key");
    define(second, "__str__", build("s", "from Second"));
    TAKE(PyObject_Str(instance));
    rebase(child, build("(O)", second));
    ATTR(grandchild, "__mro__");
    TAKE(PyObject_Str(instance));
    TAKE(method(first, "__subclasses__", NULL));
    TAKE(method(second, "__subclasses__", NULL));
    REFS(first);
    REFS(second);
    rebase(child, build("()"));
    rebase(child, build("(i)", 1));
    rebase(child, build("(O)", grandchild));
    rebase(child, build("(O)", os));
    rebase(child, build("(OO)", first, first));
    rebase(child, build("(OO)", PyExc_KeyError, second));
    ATTR(child, "__mro__");
    STATUS(set(instance, "__class__", first));
    SHOW(instance);
    STATUS(set(instance, "__class__", os));
    STATUS(set(instance, "__class__", PyExc_KeyError));
    STATUS(set(instance, "__class__", Py_None));
    STATUS(set(instance, "__class__", NULL));
    PyObject *owned[] = {instance, first, second, child, grandchild, os};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(owned); i++) {
        Py_DECREF(owned[i]);
    }
}
