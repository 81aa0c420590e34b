/* PyModule_AddObject steals a new exception class, which is then released again. */
#include "program.h"

static int add_error_class(PyObject *module) {
    PyObject *class = PyErr_NewException("shapes.Error", NULL, NULL);
    if (!class) {
        return -1;
    }
#ifdef MENDED
    int status = PyModule_AddObjectRef(module, "Error", class);
#else
    int status = PyModule_AddObject(module, "Error", class); /* check: over-release */
#endif
    Py_DECREF(class);
    return status;
}

int main(void) {
    Py_Initialize();
    PyObject *module = PyModule_New("shapes");
    if (module && add_error_class(module) < 0) {
        Py_CLEAR(module);
    }
    return finish(module);
}
