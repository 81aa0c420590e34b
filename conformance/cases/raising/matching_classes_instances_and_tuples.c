/* A pattern catches subclasses and their instances; tuples nest; anything else matches by identity. */
#include "probes.h"

void run(void) {
    PyObject *bases = build("(OO)", PyExc_KeyError, PyExc_TypeError), *both = new_error_class("spam.Both", bases);
    PyObject *all = build("[OOOOOONNO()(O)(O(O(O)))((((O)O)))[O](ON)]", PyExc_KeyError, PyExc_LookupError, PyExc_BaseException,
                          both, &PyBool_Type, &PyLong_Type, call(PyExc_KeyError, "i", 1), call(both, "i", 1), Py_None,
                          PyExc_TypeError, PyExc_OSError, PyExc_EOFError, PyExc_LookupError, PyExc_OSError, PyExc_TypeError,
                          PyExc_KeyError, Py_None, build("i", 3));
    for (Py_ssize_t given = 0; given < PyList_GET_SIZE(all); given++) {
        PyObject *error = PyList_GET_ITEM(all, given);
        for (Py_ssize_t pattern = 0; pattern < PyList_GET_SIZE(all); pattern++) {
            printf("%d", PyErr_GivenExceptionMatches(error, PyList_GET_ITEM(all, pattern)));
        }
        printf(" %d%d ", PyErr_GivenExceptionMatches(error, NULL), PyErr_GivenExceptionMatches(NULL, error));
        if (PyExceptionClass_Check(error)) {
            PyErr_SetString(error, "message");
        }
        for (Py_ssize_t pattern = 0; pattern < PyList_GET_SIZE(all); pattern++) {
            printf("%d", PyErr_ExceptionMatches(PyList_GET_ITEM(all, pattern)));
        }
        printf(" %d ", PyErr_ExceptionMatches(NULL));
        PENDING();
        PyErr_Clear();
    }
    REFS(both);
    Py_DECREF(all);
    Py_DECREF(both);
    Py_DECREF(bases);
}
