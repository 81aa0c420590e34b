/* A member is always shown, but a cause or context only where it is first reached. */
#include "printing.h"

void run(void) {
    PyObject *shared = call(PyExc_KeyError, "s", "shared");
    PyObject *a = call(PyExc_ValueError, "s", "a"), *b = call(PyExc_ValueError, "s", "b");
    PyException_SetCause(a, Py_NewRef(shared));
    PyException_SetCause(b, Py_NewRef(shared));
    display(group_of("one cause", build("[OOO]", a, b, a)));
    display(group_of("the cause is a member", build("[OO]", a, shared)));

    PyObject *group = group_of("the context is a member", build("[O]", a));
    PyException_SetContext(group, Py_NewRef(a));
    PyException_SetContext(shared, Py_NewRef(group));
    display(group);
    PyException_SetContext(shared, NULL);
    Py_DECREF(a);
    Py_DECREF(b);
    Py_DECREF(shared);
}
