/* Causes and contexts that form a ring are printed once each, chained onto, and collected. */
#include "strain.h"

void run(void) {
    PyObject *witness = build("[]");
    void (*const links[])(PyObject *, PyObject *) = {PyException_SetCause, PyException_SetContext};
    for (size_t kind = 0; kind < Py_ARRAY_LENGTH(links); kind++) {
        for (int length = 1; length <= 100; length *= 10) {
            PyObject *first = call(PyExc_KeyError, "(O)", witness), *last = Py_NewRef(first);
            for (int i = 1; i < length; i++) {
                PyObject *next = call(PyExc_ValueError, "i", i);
                links[kind](next, last);
                last = next;
            }
            links[kind](first, last);
            summarize_display(first);
            PyErr_SetHandledException(first);
            DO(PyErr_SetString(PyExc_TypeError, "on top"));
            PyErr_SetHandledException(NULL);
            Py_DECREF(first);
        }
    }
    PyGC_Collect();
    REFS(witness);
    Py_DECREF(witness);
}
