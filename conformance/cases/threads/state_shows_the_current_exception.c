/* Code that has the thread state may read and write its exception fields, as Cython's does. */
#include "case.h"

void run(void) {
    PyErr_SetString(PyExc_ValueError, "set before the state was asked for");
    PyThreadState *state = PyThreadState_Get();
    SHOW(state->current_exception);
    PyErr_SetNone(PyExc_KeyError);
    PyObject *error = state->current_exception;
    state->current_exception = NULL;
    PENDING();
    state->current_exception = error;
    PENDING();
    SHOW_ERROR();

    _PyErr_StackItem generator = {NULL, state->exc_info};
    PyObject *outer = call(PyExc_TypeError, "s", "outer"), *inner = call(PyExc_TypeError, "s", "inner");
    PyErr_SetHandledException(outer);
    SHOW(state->exc_info->exc_value);
    state->exc_info = &generator;
    DO(PyErr_SetNone(PyExc_KeyError));
    PyErr_SetHandledException(inner);
    DO(PyErr_SetNone(PyExc_KeyError));
    state->exc_info = generator.previous_item;
    Py_DECREF(generator.exc_value);
    TAKE(PyErr_GetHandledException());
    PyErr_SetHandledException(NULL);
    Py_DECREF(outer);
    Py_DECREF(inner);
}
