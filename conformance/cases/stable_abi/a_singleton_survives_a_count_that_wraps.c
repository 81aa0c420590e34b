/* An old program adds to the count of an immortal object each time it hands one over, and the library
   takes nothing off. After a billion times the count passes 32 bits, and then looks like a small one. */
#include "case.h"

static void wrap_around(PyObject *object) {
    /* Skips to the last of those times. */
    memset(&object->ob_refcnt, 0xFF, 4);
    Py_INCREF(object);
    Py_INCREF(object);
    Py_DecRef(object);
    Py_DecRef(object);
    SHOW(object);
}

void run(void) {
    PyObject *shared = build("(OOOOOis())", Py_None, Py_True, Py_False, Py_Ellipsis, Py_NotImplemented, 7, "");
    for (Py_ssize_t index = 0; index < PyTuple_Size(shared); index++) {
        wrap_around(PyTuple_GetItem(shared, index));
    }
    Py_DECREF(shared);
}
