/* ImportCycleError is a built-in subclass of ImportError, in the versions that have it. */
#include "case.h"

void run(void) {
    PyObject *builtins = must(PyImport_ImportModule("builtins"));
    ATTR(builtins, "ImportCycleError");
    Py_DECREF(builtins);
#if PY_MINOR_VERSION >= 15 /* PyExc_ImportCycleError is new in 3.15. */
    ATTR(PyExc_ImportCycleError, "__mro__");
    PyErr_SetString(PyExc_ImportCycleError, "in a circle");
    STATUS(PyErr_ExceptionMatches(PyExc_ImportError));
#endif
}
