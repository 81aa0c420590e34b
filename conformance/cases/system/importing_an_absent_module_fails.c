/* The error of a failed import names the first part that is missing. */
#include "case.h"

void run(void) {
    const char *names[] = {"absent", "absent.child", "sys.child", "it's", "blocked", "blocked.child", "package.child", "", "\xff"};
    PyDict_SetItemString(PyImport_GetModuleDict(), "blocked", Py_None);
    PyObject *path = build("[]");
    PyObject_SetAttrString(PyImport_AddModule("package"), "__path__", path);
    Py_DECREF(path);
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        SHOW_INT(PyImport_ImportModule(names[i]) == NULL);
        PyObject *error = PyErr_GetRaisedException();
        SHOW(error);
        if (PyErr_GivenExceptionMatches(error, PyExc_ImportError)) {
            ATTR(error, "name");
            ATTR(error, "path");
        }
        TAKE(PyException_GetContext(error));
        Py_DECREF(error);
    }
    TAKE(PyImport_Import(Py_None));
    TAKE(PyImport_Import(NULL));
#if PY_MINOR_VERSION >= 14 /* PyImport_ImportModuleAttr is new in 3.14. */
    TAKE(PyImport_ImportModuleAttrString("absent", "name"));
    TAKE(PyImport_ImportModuleAttrString("sys", "absent"));
#endif
}
