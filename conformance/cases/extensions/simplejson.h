/* Loading simplejson's extension, which takes a class from each of three Python modules. */
#include "probing.h"

static inline PyObject *first_item(PyObject *Py_UNUSED(self), PyObject *arguments) {
    return PySequence_GetItem(PyTuple_GET_ITEM(arguments, 0), 0);
}

static inline PyObject *itemgetter(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    return callback(first_item);
}

/* Shows only the class of the error: its text and notes tell how much stack each library uses. */
static inline void run_out_of_stack(PyObject *callable, PyObject *nested) {
    Py_XDECREF(PyObject_CallFunction(callable, "Ni", nested, 0));
    PENDING();
    PyErr_Clear();
}

static inline PyObject *load_simplejson(void) {
    STAND_IN("operator", "sN", "itemgetter", callback(itemgetter));
    STAND_IN("simplejson.raw_json", "sN", "RawJSON", PyErr_NewException("simplejson.RawJSON", NULL, NULL));
    STAND_IN("simplejson.errors", "sN", "JSONDecodeError", PyErr_NewException("simplejson.JSONDecodeError", PyExc_ValueError, NULL));
    return load("simplejson._speedups");
}
