/* _PyErr_SetKeyError makes the key the one argument, whatever it is. */
#include "case.h"

extern void _PyErr_SetKeyError(PyObject *key);

/* Not None's: in a program with 3.11's inline counting, that depends on the library's own uses of it. */
static void show_count(PyObject *key) {
    if (key != Py_None) {
        REFS(key);
    }
}

void run(void) {
    PyObject *keys[] = {build("s", "some key"), build("(ii)", 1, 2), build("()"), Py_NewRef(Py_None), call(PyExc_KeyError, "i", 1)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(keys); i++) {
        _PyErr_SetKeyError(keys[i]);
        show_count(keys[i]);
        SHOW_ERROR();
        PyErr_SetHandledException(keys[4]);
        DO(_PyErr_SetKeyError(keys[i]));
        PyErr_SetHandledException(NULL);
        show_count(keys[i]);
        Py_DECREF(keys[i]);
    }
}
