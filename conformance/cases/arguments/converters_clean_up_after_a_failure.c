/* A converter that asks for it is called again with NULL when a later argument fails. */
#include "case.h"

static int convert(PyObject *object, void *label) {
    printf("  %s %s, error set %d\n", object ? "convert" : "clean up", (char *)label, PyErr_Occurred() != NULL);
    long outcome = object ? PyLong_AsLong(object) : 0;
    return outcome == -1 ? 0 : outcome;
}

static void attempt(PyObject *args) {
    static char *names[] = {"a", "b", "c", NULL};
    SHOW(args);
    STATUS(PyArg_ParseTuple(args, "O&O&O&:f", convert, "a", convert, "b", convert, "c"));
    STATUS(PyArg_ParseTupleAndKeywords(args, NULL, "O&O&O&;custom", names, convert, "a", convert, "b", convert, "c"));
    Py_DECREF(args);
}

void run(void) {
    attempt(build("(iii)", Py_CLEANUP_SUPPORTED, 1, Py_CLEANUP_SUPPORTED));
    attempt(build("(iis)", Py_CLEANUP_SUPPORTED, Py_CLEANUP_SUPPORTED, "raises"));
    attempt(build("(iii)", 1, Py_CLEANUP_SUPPORTED, 0));
    attempt(build("(ii)", Py_CLEANUP_SUPPORTED, Py_CLEANUP_SUPPORTED));
}
