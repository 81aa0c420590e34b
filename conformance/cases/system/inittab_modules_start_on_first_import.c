/* A module registered before Py_Initialize is made once in each run, and a faulty init function is reported. */
#include "case.h"

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "demo", .m_size = -1};

static PyObject *good(void) {
    puts("initialising");
    return PyModule_Create(&definition);
}

static PyObject *raises(void) {
    return PyErr_Format(PyExc_ValueError, "cannot start");
}

static PyObject *silent(void) {
    return NULL;
}

static PyObject *unreported(void) {
    PyErr_SetString(PyExc_ValueError, "left set");
    return Py_None;
}

static PyObject *not_a_module(void) {
    return Py_None;
}

int main(void) {
    const struct {
        const char *name;
        PyObject *(*initfunc)(void);
    } table[] = {{"demo", good}, {"raises", raises}, {"silent", silent}, {"unreported", unreported}, {"none", not_a_module}};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(table); i++) {
        SHOW_INT(PyImport_AppendInittab(table[i].name, table[i].initfunc));
    }
    Py_Initialize();
    for (size_t i = 0; i < Py_ARRAY_LENGTH(table); i++) {
        case_take(table[i].name, PyImport_ImportModule(table[i].name));
        SHOW(PyDict_GetItemString(PyImport_GetModuleDict(), table[i].name));
    }
    TAKE(PyImport_ImportModule("demo"));
#if PY_MINOR_VERSION >= 14 /* PyImport_ImportModuleAttr is new in 3.14. */
    TAKE(PyImport_ImportModuleAttrString("demo", "__package__"));
#endif
    Py_FinalizeEx();

    Py_Initialize();
    TAKE(PyImport_ImportModule("demo"));
    return Py_FinalizeEx();
}
