/* _PyErr_ChainExceptions1 puts a saved error behind a new one, or restores it if there is none. */
#include "case.h"

void run(void) {
    PyObject *earlier = call(PyExc_KeyError, "s", "earlier");
    DO(_PyErr_ChainExceptions1(NULL));
    PyErr_SetString(PyExc_ValueError, "alone");
    DO(_PyErr_ChainExceptions1(NULL));

    _PyErr_ChainExceptions1(Py_NewRef(earlier));
    REFS(earlier);
    SHOW_ERROR();

    PyErr_SetString(PyExc_ValueError, "later");
    _PyErr_ChainExceptions1(Py_NewRef(earlier));
    REFS(earlier);
    SHOW_ERROR();
    REFS(earlier);
    Py_DECREF(earlier);
}
