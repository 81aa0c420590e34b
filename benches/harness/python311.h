/* The functions that CPython 3.11 lacks, in terms of those that it has. */
#if PY_VERSION_HEX < 0x030C0000

static inline PyObject *PyErr_GetRaisedException(void) {
    PyObject *class, *error, *traceback;
    PyErr_Fetch(&class, &error, &traceback);
    PyErr_NormalizeException(&class, &error, &traceback);
    if (traceback) PyException_SetTraceback(error, traceback);
    Py_XDECREF(class);
    Py_XDECREF(traceback);
    return error;
}

static inline void PyErr_SetRaisedException(PyObject *error) {
    PyErr_Restore(Py_NewRef(Py_TYPE(error)), error, PyException_GetTraceback(error));
}

static inline void PyErr_DisplayException(PyObject *error) {
    PyObject *traceback = PyException_GetTraceback(error);
    PyErr_Display((PyObject *)Py_TYPE(error), error, traceback);
    Py_XDECREF(traceback);
}

#endif
