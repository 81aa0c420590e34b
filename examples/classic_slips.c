/* Four ways to get error handling wrong, and what the caller sees after each.
 *
 * The rule they break: a function either returns a result with no error set, or NULL with one set. */
#include <Python.h>

/* Printing an error also clears it, so the caller believes that all went well. */
static PyObject *prints_and_returns_none(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(args)) {
    PyErr_SetString(PyExc_OSError, "the disk is full");
    PyErr_Print();
    Py_RETURN_NONE;
}

/* NULL says that something failed, but nothing says what. */
static PyObject *returns_null_without_error(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(args)) {
    return NULL;
}

/* Setting an error does not leave the function, as `raise` would. */
static PyObject *returns_result_with_error(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(args)) {
    PyErr_SetString(PyExc_OSError, "the disk is full");
    return PyLong_FromLong(42);
}

/* PyErr_Occurred gives the error's class, which counts as a result. It is only borrowed, too:
 * with a class from PyErr_NewException, the caller would release a reference that it never got. */
static PyObject *returns_the_error_class(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(args)) {
    PyErr_SetString(PyExc_OSError, "the disk is full");
    return PyErr_Occurred();
}

static PyMethodDef slips[] = {
    {"prints_and_returns_none", prints_and_returns_none, METH_NOARGS, NULL},
    {"returns_null_without_error", returns_null_without_error, METH_NOARGS, NULL},
    {"returns_result_with_error", returns_result_with_error, METH_NOARGS, NULL},
    {"returns_the_error_class", returns_the_error_class, METH_NOARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static void try_calling(PyMethodDef *slip) {
    fprintf(stderr, "\n== %s\n", slip->ml_name);
    PyObject *function = PyCFunction_New(slip, NULL);
    PyObject *result = function ? PyObject_CallNoArgs(function) : NULL;
    if (result) {
        fprintf(stderr, "The caller got a %s, and no error.\n", Py_TYPE(result)->tp_name);
    } else {
        PyErr_Print();
    }
    Py_XDECREF(result);
    Py_XDECREF(function);
}

int main(void) {
    Py_Initialize();
    for (PyMethodDef *slip = slips; slip->ml_name; slip++) {
        try_calling(slip);
    }
    return Py_FinalizeEx() < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
