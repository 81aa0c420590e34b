/* A warning goes to whatever sys.stderr is, in one piece, and an OSError from it is dropped. */
#include "filters.h"

static PyObject *record(PyObject *failure, PyObject *text) {
    SHOW(text);
    return failure == Py_None ? Py_NewRef(Py_None) : PyErr_Format(failure, "cannot write");
}

static void warn_to(PyObject *stream) {
    PySys_SetObject("stderr", stream);
    STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "text", "f.py", 1, NULL, NULL));
}

void run(void) {
    WRITE_FILE("f.py", "  line()\n");
    static PyMethodDef write = {"write", record, METH_O, NULL};
    PyObject *failures[] = {Py_None, PyExc_OSError, PyExc_ValueError};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(failures); i++) {
        PyObject *stream = must(PyModule_New("stream")), *method = must(PyCFunction_New(&write, failures[i]));
        PyObject_SetAttrString(stream, "write", method);
        warn_to(stream);
        Py_DECREF(method);
        Py_DECREF(stream);
    }
    warn_to(Py_None);
    warn_to(NULL);
    warn_to(PySys_GetObject("__stderr__"));
}
