/* Any class can be raised from errno, and is called with the code and its text. */
#include "../exception_objects/instances.h"
#include "../standard_exceptions/every_class.h"

static void raise_each_way(PyObject *class, PyObject *name) {
    DESCRIBE_RAISED((errno = ENOENT, PyErr_SetFromErrno(class), PENDING()));
    DESCRIBE_RAISED((errno = EEXIST, PyErr_SetFromErrnoWithFilename(class, "file"), PENDING()));
    DESCRIBE_RAISED((errno = EPIPE, PyErr_SetFromErrnoWithFilenameObjects(class, name, name), REFS(name)));
}

void run(void) {
    PyObject *name = build("[]");
    FOR_EACH_GLOBAL(global) {
        printf("== %s\n", global->name);
        raise_each_way(*global->class, name);
        PyObject *derived = must(PyErr_NewException("demo.Derived", *global->class, NULL));
        raise_each_way(derived, name);
        Py_DECREF(derived);
    }
    REFS(name);
    Py_DECREF(name);
}
