/* sys.exception, exc_info, exit and the recursion limit, called from C. */
#include "case.h"

#define SYS(name, ...) PyObject_CallFunction(PySys_GetObject(name), __VA_ARGS__)

void run(void) {
    PyObject *error = call(PyExc_ValueError, "s", "handled");
    TAKE(SYS("exception", NULL));
    TAKE(SYS("exc_info", NULL));
    PyErr_SetHandledException(error);
    TAKE(SYS("exception", NULL));
    TAKE(SYS("exc_info", NULL));
    PyErr_SetHandledException(NULL);
    TAKE(SYS("exception", "i", 1));
    REFS(error);
    Py_DECREF(error);

    TAKE(SYS("exit", NULL));
    TAKE(SYS("exit", "i", 3));
    TAKE(SYS("exit", "((ii))", 3, 4));
    TAKE(SYS("exit", "ii", 3, 4));

    TAKE(SYS("getrecursionlimit", NULL));
    TAKE(SYS("setrecursionlimit", "i", 50));
    STATUS(Py_GetRecursionLimit());
    TAKE(SYS("setrecursionlimit", "i", 0));
    TAKE(SYS("setrecursionlimit", "s", "50"));
    TAKE(SYS("setrecursionlimit", "L", 1LL << 40));
}
