/* While PyErr_SetObject's error is pending it holds the references that its instance holds. */
#include "../exception_objects/instances.h"
#include "every_class.h"

static void raise_with(PyObject *class, PyObject *value, PyObject *item) {
    PyErr_SetObject(class, value);
    PENDING();
    printf("pending: value %zd, item %zd\n", Py_REFCNT(value), Py_REFCNT(item));
    DESCRIBE(PyErr_GetRaisedException());
    PyErr_SetObject(class, value);
    PyErr_Clear();
    printf("cleared: value %zd, item %zd\n", Py_REFCNT(value), Py_REFCNT(item));
}

void run(void) {
    PyObject *item = build("[]");
    PyObject *values[] = {item, build("(O)", item), build("(iO)", 2, item), build("(isO)", 2, "gone", item)};
    FOR_EACH_GLOBAL(global) {
        printf("== %s\n", global->name);
        PyObject *derived = must(PyErr_NewException("demo.Derived", *global->class, NULL));
        for (int i = 0; i < 4; i++) {
            raise_with(*global->class, values[i], item);
            raise_with(derived, values[i], item);
        }
        Py_DECREF(derived);
    }
    for (int i = 0; i < 4; i++) {
        Py_DECREF(values[i]);
    }
}
