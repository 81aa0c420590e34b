/* A module's repr and its attribute errors follow what its dict holds. */
#include "../types/classes.h"

void run(void) {
    PyObject *module = must(PyModule_New("app"));
    ATTR(module, "missing");
    STATUS(PyModule_AddStringConstant(module, "__file__", "app.so"));
    SHOW(module);
    TAKE(PyModule_GetFilenameObject(module));
    STATUS(set(module, "__name__", NULL));
    SHOW(module);
    ATTR(module, "missing");
    TAKE(PyModule_GetNameObject(module));
    STATUS(set(module, "__file__", NULL));
    STATUS(set(module, "__loader__", Py_True));
    SHOW(module);
    STATUS(set(module, "__getattr__", PyExc_KeyError));
    ATTR(module, "missing");
    STATUS(set(module, "__dict__", Py_None));
    Py_DECREF(module);
}
