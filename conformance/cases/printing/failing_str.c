/* An exception whose str fails is still reported. */
#include "printing.h"

static PyObject *return_a_number(PyObject *Py_UNUSED(self)) {
    return PyLong_FromLong(1);
}

static PyObject *interrupt(PyObject *Py_UNUSED(self)) {
    PyErr_SetNone(PyExc_KeyboardInterrupt);
    return NULL;
}

static PyObject *count_calls(PyObject *Py_UNUSED(self)) {
    static int calls;
    return PyUnicode_FromFormat("call %d", ++calls);
}

void run(void) {
    reprfunc functions[] = {fail_with_runtime_error, return_a_number, interrupt, count_calls};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(functions); i++) {
        PyObject *error = instance_with(PyExc_Exception, Py_tp_str, functions[i]);
        DO(PyErr_DisplayException(error));
        PyErr_SetRaisedException(error);
        DO(PyErr_WriteUnraisable(NULL));
    }
}
