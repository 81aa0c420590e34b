/* An init function must return a module that has a definition, or a definition, or fail with an error. */
#include "files.h"

static PyModuleDef plain = {PyModuleDef_HEAD_INIT, .m_name = "sample"};
static int fault;

static PyObject *init(void) {
    static PyModuleDef never_initialised = {PyModuleDef_HEAD_INIT, .m_name = "sample"};
    switch (fault) {
    case 0: return PyErr_Format(PyExc_ValueError, "cannot start");
    case 1: return NULL;
    case 2: PyErr_SetNone(PyExc_KeyError); return PyModuleDef_Init(&plain);
    case 3: return (PyObject *)&never_initialised;
    case 4: return PyList_New(0);
    case 5: return PyModule_New("sample");
    case 6: return PyImport_ImportModule("needed_but_absent");
    default: return PyModule_Create(&plain);
    }
}

int main(void) {
    struct _inittab table[] = {{"linked", init}, {"package.linked", init}, {NULL, NULL}};
    SHOW_INT(PyImport_ExtendInittab(table));
    Py_Initialize();
    place("relay", "package/sample.so");
    place("relay", "café.so");
    relay_to(init);
    SEARCH("[s]", "");
    for (fault = 0; fault < 8; fault++) {
        try_import("package.sample");
        try_import("café");
        try_import("linked");
        try_import("package.linked");
    }
    return Py_FinalizeEx();
}
