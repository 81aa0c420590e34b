/* PyErr_SetString and PyErr_SetNone build what calling each class would. */
#include "../exception_objects/instances.h"
#include "every_class.h"

static void raise_each_way(PyObject *class) {
    Py_ssize_t before = Py_REFCNT(class);
    PyErr_SetString(class, "caf\xc3\xa9");
    PENDING();
    SHOW_INT(Py_REFCNT(class) - before);
    DESCRIBE(PyErr_GetRaisedException());
    PyErr_SetNone(class);
    PENDING();
    SHOW_INT(Py_REFCNT(class) - before);
    DESCRIBE(PyErr_GetRaisedException());
    DESCRIBE_RAISED(PyErr_Format(class, "%d of them", 3));
    SHOW_INT(Py_REFCNT(class) - before);
}

void run(void) {
    FOR_EACH_GLOBAL(global) {
        printf("== %s\n", global->name);
        raise_each_way(*global->class);
        PyObject *derived = must(PyErr_NewException("demo.Derived", *global->class, NULL));
        raise_each_way(derived);
        Py_DECREF(derived);
    }
}
