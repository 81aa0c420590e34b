/* What is refused, and what passes, as a category, a text or a registry. */
#include "filters.h"

static void attempt(void) {
    PyObject *list = build("[]"), *file = build("s", "f.py"), *number = build("i", 5);
    STATUS(PyErr_WarnEx(PyExc_ValueError, "not a warning class", 1));
    STATUS(PyErr_WarnEx((PyObject *)&PyUnicode_Type, "not an exception class", 1));
    STATUS(PyErr_WarnEx(PyExc_UnicodeDecodeError, "cannot be made", 1));
    STATUS(PyErr_WarnEx(Py_None, "not a class", 1));
    STATUS(PyErr_WarnEx(PyExc_DeprecationWarning, "bad \xff", 1));
    STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "bad \xff", "f.py", 1, "m", NULL));
    STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "bad file", "\xff.py", 1, "m", NULL));
    STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "bad module", "f.py", 1, "\xff", NULL));
    STATUS(PyErr_WarnExplicit(NULL, "no category", "", -4, NULL, Py_None));
    STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "bad registry", "f.py", 1, "m", list));
    STATUS(PyErr_WarnExplicitObject(PyExc_UserWarning, number, file, 1, NULL, NULL));
    STATUS(PyErr_WarnExplicitObject(PyExc_UserWarning, list, file, 1, NULL, NULL));
    STATUS(PyErr_WarnExplicitObject(PyExc_UserWarning, file, file, 1, Py_None, NULL));
    STATUS(PyErr_WarnExplicitObject(PyExc_UserWarning, file, file, 1, number, NULL));
    STATUS(PyErr_WarnExplicitObject(PyExc_UserWarning, file, number, 1, NULL, NULL));
    PyObject *registry = build("{}");
    for (int round = 0; round < 2; round++) {
        STATUS(PyErr_WarnExplicitObject(PyExc_UserWarning, list, file, 1, NULL, registry));
    }
    REFS(list);
    Py_DECREF(registry);
    Py_DECREF(list);
    Py_DECREF(file);
    Py_DECREF(number);
}

void run(void) {
    interleave();
    attempt();
    only_filter("error");
    attempt();
    only_filter("ignore");
    attempt();
}
