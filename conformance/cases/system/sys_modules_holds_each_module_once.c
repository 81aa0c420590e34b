/* AddModule makes an empty module on demand, GetModule only looks, and an import finds what is there. */
#include "case.h"

void run(void) {
    PyObject *name = build("s", "made"), *attribute = build("s", "__name__"), *list = build("[]");
    TAKE(PyImport_GetModule(name));
    PyObject *module = PyImport_AddModuleObject(name);
    SHOW(module);
    REFS(module);
    SHOW_INT(PyImport_AddModule("made") == module);
    TAKE(PyImport_AddModuleRef("made"));
    TAKE(PyImport_GetModule(name));
    TAKE(PyImport_Import(name));
#if PY_MINOR_VERSION >= 14 /* PyImport_ImportModuleAttr is new in 3.14. */
    TAKE(PyImport_ImportModuleAttr(name, attribute));
    TAKE(PyImport_ImportModuleAttr(name, list));
#endif
    REFS(module);

    PyDict_SetItem(PyImport_GetModuleDict(), name, list);
    TAKE(PyImport_Import(name));
    SHOW(PyImport_AddModule("made"));
    REFS(list);
    TAKE(PyImport_GetModule(list));
    SHOW(PyImport_AddModuleObject(list));
    SHOW(PyImport_AddModule("\xff"));
    TAKE(PyImport_AddModuleRef("\xff"));

    const char *present[] = {"sys", "builtins", "__main__"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(present); i++) {
        SHOW(PyDict_GetItemString(PyImport_GetModuleDict(), present[i]));
    }
    ATTR(PyImport_AddModule("__main__"), "__builtins__");
    Py_DECREF(name);
    Py_DECREF(attribute);
    Py_DECREF(list);
}
