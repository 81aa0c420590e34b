/* Who owns the references to modules, and to what is in them. */
#include "counts.h"

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "app"};

static void import(PyObject *name, PyObject *attribute) {
    NEW_SHARED(PyImport_ImportModule("app"));
    NEW_SHARED(PyImport_Import(name));
    NEW_SHARED(PyImport_ImportModuleLevelObject(name, NULL, NULL, NULL, 0));
    NEW_SHARED(PyImport_ImportModuleLevel("app", NULL, NULL, NULL, 0));
    NEW_SHARED(PyImport_AddModuleRef("app"));
    NEW_SHARED(PyImport_GetModule(name));
    BORROWED_SHARED(PyImport_AddModule("app"));
    BORROWED_SHARED(PyImport_AddModuleObject(name));
    BORROWED_SHARED(PyImport_GetModuleDict());
    BORROWED_SHARED(PyEval_GetBuiltins());
    BORROWED_SHARED(PySys_GetObject("modules"));
#if PY_MINOR_VERSION < 15 /* Its header no longer declares PyImport_ImportModuleNoBlock. */
    NEW_SHARED(PyImport_ImportModuleNoBlock("app"));
#endif
#if PY_MINOR_VERSION >= 14 /* PyImport_ImportModuleAttr is new in 3.14. */
    NEW(PyImport_ImportModuleAttr(name, attribute));
    NEW(PyImport_ImportModuleAttrString("app", "first"));
#endif
    (void)attribute;
}

void run(void) {
    PyObject *name = build("s", "app"), *attribute = build("s", "first"), *value = build("[]");
    PyObject *spec = must(PyModule_New("spec"));
    REFS(spec);
    PyModule_AddObjectRef(spec, "name", name);
    NEW(PyModule_NewObject(name));
    NEW(PyModule_FromDefAndSpec(&definition, spec));

    PyObject *module = must(PyModule_Create(&definition));
    REFS(module);
    STEALS(value, PyModule_Add(module, "first", value));
    STEALS(value, PyModule_AddObject(module, "second", value));
    PyModule_Add(module, "__file__", build("s", "app.so"));
    BORROWED(PyModule_GetDict(module));
    NEW_SHARED(PyModule_GetNameObject(module));
    NEW(PyModule_GetFilenameObject(module));
    PyState_AddModule(module, &definition);
    BORROWED_SHARED(PyState_FindModule(&definition));
    PyDict_SetItem(PyImport_GetModuleDict(), name, module);
    import(name, attribute);
    RELEASE(name, attribute, value, spec, module);
}
