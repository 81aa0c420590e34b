/* Freeing a very long chain of exceptions does not overflow the stack. */
#include "instances.h"

void run(void) {
    PyObject *classes[] = {PyExc_ValueError, PyExc_OSError, PyExc_MemoryError};
    PyObject *witness = build("[]");
    for (int c = 0; c < 3; c++) {
        PyObject *head = call(classes[c], "O", witness);
        for (int i = 0; i < SCALED(100000); i++) {
            PyObject *next = must(PyObject_CallNoArgs(classes[c]));
            (i % 2 ? PyException_SetContext : PyException_SetCause)(next, head);
            head = next;
        }
        REFS(witness);
        Py_DECREF(head);
        REFS(witness);
    }
    Py_DECREF(witness);
}
