/* A replaced sys.stderr sees the same sequence of calls. */
#include "printing.h"

void run(void) {
    WRITE_FILE("w.c", "    call();\n");
    PyObject *error = through(call(PyExc_ValueError, "s", "outer"), "f", "w.c", 1);
    PyException_SetCause(error, group_of("group", build("[N]", call(PyExc_KeyError, "s", "inner"))));
    set(error, "__notes__", build("[s]", "a note"));
    set_sys("stderr", new_recorder());
    DO(PyErr_DisplayException(error));
    PyErr_SetRaisedException(Py_NewRef(error));
    DO(PyErr_WriteUnraisable(error));
    PyErr_SetRaisedException(Py_NewRef(error));
    DO(PyErr_FormatUnraisable("While testing"));

    PyObject *class = must(PyErr_NewException("demo.Error", NULL, NULL));
    PyErr_SetNone(class);
    DO(PyErr_WriteUnraisable(NULL));
    Py_DECREF(class);
    Py_DECREF(error);
}
