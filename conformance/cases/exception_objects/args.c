/* PyException_GetArgs and PyException_SetArgs share the tuple; the attribute takes any iterable. */
#include "instances.h"

void run(void) {
    PyObject *first = build("(is)", 1, "a"), *second = build("([])");
    PyObject *error = must(PyObject_Call(PyExc_ValueError, first, NULL));
    REFS(first);
    PyObject *held = PyException_GetArgs(error);
    SHOW(held);
    REFS(held);
    PyException_SetArgs(error, second);
    REFS(held), REFS(second);
    describe(error);

    STATUS(assign(error, "args", build("[ii]", 1, 2)));
    ATTR(error, "args");
    REFS(second);
    STATUS(assign(error, "args", build("s", "ab")));
    STATUS(assign(error, "args", build("i", 1)));
    STATUS(assign(error, "args", Py_NewRef(Py_None)));
    STATUS(assign(error, "args", NULL));
    describe(error);

    PyException_SetArgs(error, Py_None);
    TAKE(PyException_GetArgs(error));
    ATTR(error, "args");
    Py_DECREF(error);

    error = allocate(PyExc_ValueError);
    ATTR(error, "args");
    Py_DECREF(error);
    Py_DECREF(held);
    Py_DECREF(first);
    Py_DECREF(second);
}
