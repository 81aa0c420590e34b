/* Imported again, a module whose m_size is -1 is a copy of the first. Any other runs its init function again. */
#include "files.h"

static PyModuleDef once = {PyModuleDef_HEAD_INIT, .m_name = "sample", .m_size = -1};
static PyModuleDef again = {PyModuleDef_HEAD_INIT, .m_name = "sample", .m_size = 8};
static PyModuleDef *definition;

static PyObject *init(void) {
    static int runs;
    PyObject *module = PyModule_Create(definition);
    PyModule_AddIntConstant(module, "run", ++runs);
    return module;
}

static void import_twice(const char *name, PyModuleDef *chosen) {
    definition = chosen;
    PyObject *first = must(PyImport_ImportModule(name));
    SHOW_INT(PyState_FindModule(definition) == first);
    PyModule_AddIntConstant(first, "later", 1);
    PyDict_DelItemString(PyImport_GetModuleDict(), name);
    PyObject *second = must(PyImport_ImportModule(name));
    SHOW_ATTRIBUTES(second, "run", "later", "__name__", "__file__", "__package__");
    SHOW_INT(first == second);
    SHOW_INT(PyModule_GetDef(second) == definition);
    SHOW_INT(PyState_FindModule(definition) == second);
    Py_DECREF(first);
    Py_DECREF(second);
}

int main(void) {
    place("relay", "a/sample.so");
    place("relay", "b/sample.so");
    relay_to(init);
    for (int round = 0; round < 2; round++) {
        Py_Initialize();
        SEARCH("[s]", "");
        SHOW(PyState_FindModule(&once));
        import_twice("a.sample", &once);
        import_twice("b.sample", &again);
        Py_FinalizeEx();
    }
}
