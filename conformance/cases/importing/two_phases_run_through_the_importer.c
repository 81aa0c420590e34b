/* A module is in sys.modules while its exec slot runs, and is taken out again if that fails. */
#include "files.h"

static enum { SUCCEEDS, RAISES, IS_SILENT, LEAVES_AN_ERROR, REPLACES_ITSELF, REMOVES_ITSELF, ENDINGS } ending;
static const char *name;

static PyObject *create(PyObject *spec, PyModuleDef *Py_UNUSED(definition)) {
    SHOW_ATTRIBUTES(spec, "name", "origin");
    SHOW(PyDict_GetItemString(PyImport_GetModuleDict(), name));
    return PyModule_New(name);
}

static int execute(PyObject *module) {
    show("imports itself", PyImport_ImportModule(name));
    SHOW_ATTRIBUTES(module, "__package__", "not_yet");
    SHOW_INT(++*(int *)PyModule_GetState(module));
    /* As functions would, this leaves it to the collector to free the module. */
    PyModule_AddObjectRef(module, "itself", module);
    if (ending == RAISES || ending == LEAVES_AN_ERROR) {
        PyErr_SetString(PyExc_ValueError, "from the slot");
    } else if (ending == REPLACES_ITSELF) {
        PyDict_SetItemString(PyImport_GetModuleDict(), name, Py_Ellipsis);
    } else if (ending == REMOVES_ITSELF) {
        PyDict_DelItemString(PyImport_GetModuleDict(), name);
    }
    return ending == RAISES || ending == IS_SILENT ? -1 : 0;
}

static void release(void *Py_UNUSED(module)) {
    puts("freed");
}

static PyObject *init(void) {
    static PyModuleDef_Slot slots[] = {{Py_mod_create, create}, {Py_mod_exec, execute}, {0, NULL}};
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_size = sizeof(int), .m_slots = slots, .m_free = release};
    return PyModuleDef_Init(&definition);
}

int main(void) {
    PyImport_AppendInittab("linked", init);
    Py_Initialize();
    place("relay", "sample.so");
    relay_to(init);
    SEARCH("[s]", "");
    for (ending = 0; ending < ENDINGS; ending++) {
        try_import(name = "sample");
        PyGC_Collect();
        try_import(name = "linked");
        PyGC_Collect();
    }
    ending = SUCCEEDS;
    show("kept until the end", PyImport_ImportModule(name));
    return Py_FinalizeEx();
}
