/* Py_BuildValue and its kin return a new reference, and steal the argument of `N`. */
#include "counts.h"

extern PyObject *_Py_BuildValue_SizeT(const char *, ...);
extern PyObject *_Py_VaBuildValue_SizeT(const char *, va_list);

static PyObject *with_list(PyObject *(*builder)(const char *, va_list), const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    PyObject *result = builder(format, arguments);
    va_end(arguments);
    return result;
}

void run(void) {
    PyObject *item = must(PyList_New(0));
    STEALS(item, NEW(Py_BuildValue("[N]", item)));
    STEALS(item, NEW(_Py_BuildValue_SizeT("[N]", item)));
    STEALS(item, NEW(with_list(Py_VaBuildValue, "[N]", item)));
    STEALS(item, NEW(with_list(_Py_VaBuildValue_SizeT, "[N]", item)));
    Py_DECREF(item);
}
