/* PyCapsule_Import follows a dotted name from a module to a capsule of that very name. */
#include "case.h"

static int table;

void run(void) {
    PyObject *module = must(PyImport_AddModuleRef("host")), *inner = must(PyModule_New("inner"));
    PyObject *capsule = must(PyCapsule_New(&table, "host.api", NULL));
    PyModule_AddObjectRef(module, "api", capsule);
    PyModule_AddObjectRef(module, "alias", capsule);
    PyModule_Add(inner, "api", PyCapsule_New(&table, "host.inner.api", NULL));
    PyModule_Add(module, "inner", inner);

    const char *names[] = {"host.api", "host.inner.api", "host.alias", "host.inner", "host", "host.absent",
                           "host.", "host.api.more", "absent.api", "", ".api", "\xff.api"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        SHOW_TEXT(names[i]);
        STATUS(PyCapsule_Import(names[i], 0) == &table);
    }
    REFS(capsule);
    REFS(module);
    Py_DECREF(capsule);
    Py_DECREF(module);
}
