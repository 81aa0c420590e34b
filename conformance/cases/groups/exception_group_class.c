/* ExceptionGroup is a heap class with two bases. */
#include "groups.h"

void run(void) {
    PyObject *example = nested_group();
    PyTypeObject *class = Py_TYPE(example);
    SHOW_TEXT(class->tp_name);
    SHOW_INT(class->tp_flags & ~Py_TPFLAGS_VALID_VERSION_TAG);
    SHOW_INT(class->tp_basicsize);
    ATTR(class, "__module__");
    ATTR(class, "__bases__");
    ATTR(class, "__mro__");
    ATTR(class, "__doc__");
    SHOW_INT(PyErr_GivenExceptionMatches(example, PyExc_Exception));
    SHOW_INT(PyErr_GivenExceptionMatches(example, PyExc_ValueError));

    PyObject *args = build("(s[N])", "raised", leaf(ValueError, 1));
    PyErr_SetObject(PyExc_BaseExceptionGroup, args);
    PENDING();
    SHOW_ERROR();
    Py_DECREF(args);
    Py_DECREF(example);
}
