/* Tuples nested 500,000 deep cannot be written or compared, but can be raised and freed. */
#include "strain.h"

void run(void) {
    PyObject *core = build("[]");
    PyObject *nest = tuples_around(Py_NewRef(core), DEEP);
    ATTEMPT(made(PyObject_Repr(nest)));
    ATTEMPT(made(PyObject_RichCompare(nest, PyTuple_GET_ITEM(nest, 0), Py_EQ)));
    ATTEMPT(made(PyErr_Format(PyExc_ValueError, "%R", nest)));
    ATTEMPT(PyObject_IsInstance(core, nest) >= 0);
    ATTEMPT(PyObject_IsSubclass(PyExc_KeyError, nest) >= 0);
    PyObject *error = call(PyExc_ValueError, "(N)", nest);
    ATTEMPT(made(PyObject_Str(error)));
    REFS(core);
    Py_DECREF(error);
    REFS(core);
    Py_DECREF(core);
}
