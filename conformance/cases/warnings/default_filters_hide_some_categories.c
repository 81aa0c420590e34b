/* With no filter set, a warning shows once, except in the categories meant for developers. */
#include "filters.h"

void run(void) {
    PyObject *categories[] = {PyExc_Warning,         PyExc_UserWarning,    PyExc_DeprecationWarning,
                              PyExc_SyntaxWarning,   PyExc_RuntimeWarning, PyExc_PendingDeprecationWarning,
                              PyExc_FutureWarning,   PyExc_ImportWarning,  PyExc_UnicodeWarning,
                              PyExc_BytesWarning,    PyExc_EncodingWarning, PyExc_ResourceWarning, NULL};
    interleave();
    SHOW(PySys_GetObject("__warningregistry__"));
    STATUS(PyErr_WarnEx(PyExc_DeprecationWarning, "hidden", 1));
    SHOW_INT(PyDict_GetItemString(PyImport_GetModuleDict(), "warnings") != NULL);
    SHOW(PySys_GetObject("__warningregistry__"));
    for (size_t i = 0; i < Py_ARRAY_LENGTH(categories); i++) {
        STATUS(PyErr_WarnEx(categories[i], "caf\xc3\xa9", 1) + PyErr_WarnEx(categories[i], "caf\xc3\xa9", 5));
    }
    SHOW(PySys_GetObject("__warningregistry__"));
    STATUS(PyErr_WarnExplicit(PyExc_DeprecationWarning, "shown in __main__", "main.py", 3, "__main__", NULL));
    STATUS(PyErr_WarnExplicit(PyExc_DeprecationWarning, "named by its file", "__main__.py", 3, NULL, NULL));
    STATUS(PyErr_WarnExplicit(PyExc_DeprecationWarning, "hidden elsewhere", "main.py", 3, "__main__.x", NULL));
    SHOW_INT(PyDict_GetItemString(PyImport_GetModuleDict(), "warnings") != NULL);
    ATTR(warnings(), "filters");
    ATTR(warnings(), "defaultaction");
}
