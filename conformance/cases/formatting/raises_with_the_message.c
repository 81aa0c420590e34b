/* PyErr_Format and PyErr_FormatV raise the class with the message, and return NULL. */
#include "case.h"

static PyObject *raise_v(PyObject *class, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    PyObject *result = PyErr_FormatV(class, format, arguments);
    va_end(arguments);
    return result;
}

static PyObject *format_v(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    PyObject *result = PyUnicode_FromFormatV(format, arguments);
    va_end(arguments);
    return result;
}

void run(void) {
    SHOW(PyErr_Format(PyExc_ValueError, "%s must be in [%d, %zd)", "size", -1, PY_SSIZE_T_MAX));
    SHOW(PyErr_Format(PyExc_KeyError, ""));
    SHOW(PyErr_Format(PyExc_OSError, "%s %c", "caf\xc3\xa9\xff", 0xdc80));
    SHOW(PyErr_Format(PyExc_StopIteration, "%c", 0));
    SHOW(PyErr_Format(PyExc_ValueError, "%300s|%-300d", "long", 1));
    SHOW(raise_v(PyExc_TypeError, "%d %d %d %d %d %d %s", 1, 2, 3, 4, 5, 6, "seven"));
    SHOW(raise_v(PyExc_TypeError, "%y"));
    TAKE(format_v("%d %d %d %d %d %d %R", 1, 2, 3, 4, 5, 6, Py_None));
    TAKE(format_v("%y"));

    SHOW(PyErr_Format(PyExc_UnicodeDecodeError, "needs %d arguments", 5));
    SHOW(PyErr_Format((PyObject *)&PyLong_Type, "not a %s", "class"));
    SHOW(PyErr_Format(Py_None, "not a %s", "class"));
    SHOW(PyErr_Format(Py_None, "%y"));

    PyObject *class = must(PyErr_NewException("m.Error", NULL, NULL));
    REFS(class);
    PyErr_Format(class, "code %d", 7);
    REFS(class);
    SHOW_ERROR();
    SHOW(PyErr_Format(class, "%y"));
    REFS(class);
    Py_DECREF(class);
}
