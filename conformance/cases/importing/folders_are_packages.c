/* A folder is a package, which may span several entries of sys.path, and gets its submodules as attributes. */
#include "files.h"

static void import_from_path_of(const char *package, PyObject *path) {
    char name[64];
    snprintf(name, sizeof name, "%s.sample", package);
    PyModule_Add(PyImport_AddModule(package), "__path__", path);
    try_import(name);
}

void run(void) {
    place("relay", "a/outer/sample.so");
    place("relay", "b/outer/inner/sample.so");
    relay_to(init_in_two_phases);
    SEARCH("[ss]", "a", "b");
    PyObject *outer = must(PyImport_ImportModule("outer"));
    show("outer", Py_NewRef(outer));
    show("attributes", PyDict_Keys(PyModule_GetDict(outer)));
    SHOW_ATTRIBUTES(outer, "__file__", "__package__", "sample");
    show("sample", PyImport_ImportModule("outer.sample"));
    show("deeper", PyImport_ImportModule("outer.inner.sample"));
    SHOW_ATTRIBUTES(outer, "sample", "inner");
    try_import("outer.absent");
    try_import("outer.absent.sample");
    try_import("outer.sample.inside");
    try_import("outer..sample");
    Py_DECREF(outer);

    import_from_path_of("made", build("[s]", "b/outer/inner"));
    import_from_path_of("empty", build("[]"));
    import_from_path_of("wrong", build("i", 1));
}
