/* PyErr_WriteUnraisable reports and clears the error, without its chain or notes. */
#include "printing.h"

void run(void) {
    PyObject *object = build("[i]", 1), *unprintable = instance_with(NULL, Py_tp_repr, fail_with_runtime_error);
    PyObject *error = through(call(PyExc_ValueError, "s", "ignored"), "f", "u.c", 1);
    PyException_SetCause(error, call(PyExc_KeyError, NULL));
    set(error, "__notes__", build("[s]", "a note"));
    PyObject *places[] = {object, NULL, Py_None, unprintable};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(places); i++) {
        PyErr_SetRaisedException(Py_NewRef(error));
        DO(PyErr_WriteUnraisable(places[i]));
#if PY_MINOR_VERSION < 15 /* 3.15 crashes when no error is set. */
        HEADING("nothing set");
        DO(PyErr_WriteUnraisable(places[i]));
#endif
    }
    REFS(object);
    REFS(error);
    PyErr_SetNone(PyExc_SystemExit);
    DO(PyErr_WriteUnraisable(object));
    SHOW(PySys_GetObject("last_exc"));
    Py_DECREF(object);
    Py_DECREF(unprintable);
    Py_DECREF(error);
}
