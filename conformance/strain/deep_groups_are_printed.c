/* Groups nested 500,000 deep are printed down to the usual depth, and as an unraisable error. */
#include "../cases/strain/strain.h"

void run(void) {
    PyObject *nest = groups_around(call(PyExc_KeyError, "s", "leaf"), DEEP);
    summarize_display(nest);
    ATTEMPT(made(PyObject_CallMethod(nest, "subgroup", "O", PyExc_KeyError)));
    PyErr_SetRaisedException(nest);
    DO(PyErr_WriteUnraisable(NULL));
}
