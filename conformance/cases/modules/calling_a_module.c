/* Calling a module suggests its namesake, and calling the module class checks its arguments. */
#include "case.h"

static void construct(PyObject *args, PyObject *keywords) {
    TAKE(PyObject_Call((PyObject *)&PyModule_Type, args, keywords));
    Py_DECREF(args);
    Py_DECREF(keywords);
}

void run(void) {
    PyObject *module = must(PyModule_New("app"));
    TAKE(PyObject_CallNoArgs(module));
    STATUS(PyModule_AddObjectRef(module, "app", PyExc_KeyError));
    TAKE(PyObject_CallNoArgs(module));
    construct(build("()"), build("{ss}", "name", "app"));
    construct(build("(sii)", "app", 1, 2), build("{}"));
    construct(build("(s)", "app"), build("{ss}", "name", "again"));
    construct(build("(s)", "app"), build("{si}", "unheard_of", 1));
    construct(build("(s)", "app"), build("{si}", "docs", 1));
    construct(build("(s)", "app"), build("{ii}", 1, 1));
    Py_DECREF(module);
}
