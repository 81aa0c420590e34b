/* The importer sets a module's name, file, package, loader and spec, in either kind of initialisation. */
#include "files.h"

static PyObject *init_in_one_phase(void) {
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "sample"};
    PyObject *module = PyModule_Create(&definition);
    SHOW_ATTRIBUTES(module, "__name__", "__package__", "__spec__", "__file__");
    return module;
}

static PyObject *init_under_another_name(void) {
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "other"};
    PyObject *module = PyModule_Create(&definition);
    PyModule_AddStringConstant(module, "__package__", "its own");
    PyModule_AddStringConstant(module, "__file__", "its own");
    return module;
}

static void describe(const char *name, PyObject *(*init)(void)) {
    relay_to(init);
    PyObject *module = must(PyImport_ImportModule(name));
    PyObject *spec = must(PyObject_GetAttrString(module, "__spec__"));
    PyObject *loader = must(PyObject_GetAttrString(module, "__loader__"));
    show("attributes", PyDict_Keys(PyModule_GetDict(module)));
    SHOW_ATTRIBUTES(module, "__name__", "__file__", "__package__", "__path__", "__spec__");
    SHOW_ATTRIBUTES(spec, "name", "origin", "parent", "has_location", "submodule_search_locations", "loader_state", "cached");
    SHOW_ATTRIBUTES(loader, "name", "path");
    REFS(module);
    Py_DECREF(loader);
    Py_DECREF(spec);
    show(name, module);
}

void run(void) {
    const char *files[] = {"sample.so", "one/sample.so", "two/deep/sample.so", "three/sample.so", "four/sample/__init__.so"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(files); i++) {
        place("relay", files[i]);
    }
    SEARCH("[s]", "");
    describe("sample", init_in_two_phases);
    describe("one.sample", init_in_one_phase);
    describe("two.deep.sample", init_in_two_phases);
    describe("three.sample", init_under_another_name);
    describe("four.sample", init_in_two_phases);
}
