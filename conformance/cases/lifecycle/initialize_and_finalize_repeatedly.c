/* Both calls may be repeated, and a new run starts with nothing left of the last. */
#include "case.h"

int main(void) {
    SHOW_INT(Py_IsInitialized());
    SHOW_INT(Py_IsFinalizing());
    SHOW_INT(Py_FinalizeEx());
    for (int round = 0; round < 3; round++) {
        Py_Initialize();
        Py_Initialize();
        SHOW_INT(Py_IsInitialized());
        SHOW_INT(Py_IsFinalizing());
        PENDING();
        TAKE(PyErr_GetHandledException());
        SHOW_INT(Py_GetRecursionLimit());
        Py_SetRecursionLimit(77);

        PyObject *class = must(PyErr_NewException("spam.Error", NULL, NULL));
        PyObject *handled = call(class, "i", round);
        PyErr_SetHandledException(handled);
        DO(PyErr_SetString(PyExc_ValueError, "raised"));
        Py_DECREF(handled);
        Py_DECREF(class);

        SHOW_INT(Py_FinalizeEx());
        SHOW_INT(Py_IsInitialized());
        SHOW_INT(Py_IsFinalizing());
    }
    Py_Finalize();
    return 0;
}
