/* An object that a module holds until Py_FinalizeEx can still warn, and write, as it dies. */
#include "filters.h"

static void complain(PyObject *self) {
    STATUS(PyErr_WarnEx(PyExc_UserWarning, "never closed", 1));
    STATUS(PyErr_ResourceWarning(self, 1, "leaked"));
    PySys_WriteStdout("last words\n");
}

void run(void) {
    PyType_Slot slots[] = {{Py_tp_finalize, complain}, {0, NULL}};
    PyType_Spec spec = {.name = "demo.Resource", .flags = Py_TPFLAGS_BASETYPE, .slots = slots};
    PyObject *type = must(PyType_FromSpec(&spec)), *resource = must(PyObject_CallNoArgs(type));
    only_filter("always");
    PyObject_SetAttrString(PyImport_AddModule("__main__"), "resource", resource);
    Py_DECREF(resource);
    Py_DECREF(type);
}
