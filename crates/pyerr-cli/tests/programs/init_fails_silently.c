/* A module's init function returns NULL with no error. What its state holds to the end is no leak. */
#include "program.h"

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "shapes", .m_size = sizeof(PyObject *)};
char *buffer;

static PyObject *initialize(void) {
    if (!(buffer = PyMem_Malloc(64))) { /* sweep: null-without-error */
#ifdef MENDED
        PyErr_NoMemory();
#endif
        return NULL;
    }
    PyObject *module = PyModule_Create(&definition);
    if (module && !(*(PyObject **)PyModule_GetState(module) = PyDict_New())) {
        Py_CLEAR(module);
    }
    return module;
}

int main(void) {
    PyImport_AppendInittab("shapes", initialize);
    Py_Initialize();
    return finish(PyImport_ImportModule("shapes"));
}
