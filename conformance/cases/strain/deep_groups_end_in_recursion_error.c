/* Groups nested 500,000 deep cannot be written or split, but can be matched and freed. */
#include "strain.h"

void run(void) {
    PyObject *leaf = call(PyExc_KeyError, "s", "leaf");
    PyObject *nest = groups_around(Py_NewRef(leaf), DEEP);
    TAKE(PyObject_Str(nest));
    ATTEMPT(made(PyObject_Repr(nest)));
    ATTEMPT(PyObject_Hash(nest) != -1);
    ATTEMPT(PyErr_GivenExceptionMatches(nest, PyExc_Exception));
    ATTEMPT(made(PyObject_CallMethod(nest, "split", "O", PyExc_KeyError)));
    PyObject *raised = build("[O]", nest);
    ATTEMPT(made(PyUnstable_Exc_PrepReraiseStar(nest, raised)));
    Py_DECREF(raised);
    REFS(leaf);
    Py_DECREF(nest);
    REFS(leaf);
    Py_DECREF(leaf);
}
