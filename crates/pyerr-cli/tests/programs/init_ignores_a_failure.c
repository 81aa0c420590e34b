/* A module's exec slot goes on after a failure, and reports success. */
#include "program.h"

static int execute(PyObject *module) {
    int status = PyModule_AddIntConstant(module, "SIDES", 4); /* sweep: result-with-error */
#ifndef MENDED
    status = 0;
#endif
    return status;
}

static PyModuleDef_Slot slots[] = {{Py_mod_exec, execute}, {0, NULL}};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "shapes", .m_slots = slots};

static PyObject *initialize(void) {
    return PyModuleDef_Init(&definition);
}

int main(void) {
    PyImport_AppendInittab("shapes", initialize);
    Py_Initialize();
    return finish(PyImport_ImportModule("shapes"));
}
