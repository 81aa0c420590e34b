/* What __new__ alone puts in an instance depends on the class. */
#include "../exception_objects/instances.h"
#include "every_class.h"

void run(void) {
    PyObject *args = build("(is)", 2, "gone"), *kwargs = build("{si}", "colour", 1);
    FOR_EACH_GLOBAL(global) {
        PyTypeObject *type = (PyTypeObject *)*global->class;
        printf("== %s\n", global->name);
        DESCRIBE(type->tp_new(type, args, NULL));
        TAKE(type->tp_new(type, args, kwargs));
    }
    PyTypeObject *plain = (PyTypeObject *)PyExc_ValueError;
    DESCRIBE(plain->tp_new(plain, NULL, NULL));
    REFS(args);
    Py_DECREF(args);
    Py_DECREF(kwargs);
}
