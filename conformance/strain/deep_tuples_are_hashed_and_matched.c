/* libpython overflows the stack when it hashes or matches tuples nested 500,000 deep. */
#include "../cases/strain/strain.h"

void run(void) {
    PyObject *nest = tuples_around(Py_NewRef(PyExc_LookupError), DEEP), *dict = build("{}");
    ATTEMPT(PyObject_Hash(nest) != -1);
    ATTEMPT(PyDict_SetItem(dict, nest, Py_None) == 0);
    ATTEMPT(PyErr_GivenExceptionMatches(PyExc_KeyError, nest));
    ATTEMPT(PyErr_GivenExceptionMatches(PyExc_TypeError, nest));
    PyErr_SetString(PyExc_IndexError, "pending");
    ATTEMPT(PyErr_ExceptionMatches(nest));

    PyObject *error = call(PyExc_KeyError, "(O)", nest);
    summarize_display(error);
    Py_DECREF(error);
    Py_DECREF(dict);
    Py_DECREF(nest);
}
