/* PyModule_AddObject steals nothing when it fails. */
#include "program.h"

static int add_version(PyObject *module) {
    PyObject *version = PyUnicode_FromString("1.0"); /* sweep: leak */
    if (PyModule_AddObject(module, "version", version) < 0) {
#ifdef MENDED
        Py_XDECREF(version);
#endif
        return -1;
    }
    return 0;
}

int main(void) {
    Py_Initialize();
    PyObject *module = PyModule_New("shapes");
    if (module && add_version(module) < 0) {
        Py_CLEAR(module);
    }
    return finish(module);
}
