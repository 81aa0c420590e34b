/* An ImportError that knows the name it wanted suggests a similar one from the module. */
#include "printing.h"

static void report(const char *module, const char *wanted) {
    PyObject *error = call(PyExc_ImportError, "s", "cannot import");
    set(error, "name", build("z", module));
    set(error, "name_from", build("z", wanted));
    display(error);
}

void run(void) {
    PyObject *module = must(PyModule_New("demo"));
    set(module, "parse", build("i", 1));
    set(module, "_secret", build("i", 1));
    PyDict_SetItemString(PyImport_GetModuleDict(), "demo", module);
    Py_DECREF(module);
    report("demo", "prase");
    report("demo", "pars");
    report("demo", "secret");
    report("demo", "_secrets");
    report("demo", NULL);
    report("no_such_module", "pars");
    report(NULL, "pars");
}
