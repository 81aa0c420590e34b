/* The Format variants take PyUnicode_FromFormat's specifiers, and fail as it does. */
#include "filters.h"

void run(void) {
    PyObject *list = build("[i]", 1);
    interleave();
    STATUS(PyErr_WarnFormat(PyExc_UserWarning, 1, "%s %d %R 100%%", "text", 5, list));
    STATUS(PyErr_WarnFormat(NULL, 1, "no category"));
    STATUS(PyErr_WarnFormat(PyExc_DeprecationWarning, 1, "%q"));
    STATUS(PyErr_WarnExplicitFormat(PyExc_UserWarning, "f.c", 7, "m", NULL, "%zd %S", (Py_ssize_t)-3, list));
    STATUS(PyErr_WarnExplicitFormat(PyExc_UserWarning, "f.c", 7, NULL, NULL, "%q"));
    STATUS(PyErr_WarnEx(PyExc_UserWarning, "%s is not expanded", 1));
    STATUS(PyErr_ResourceWarning(list, 1, "hidden %R", list));
    only_filter("always");
    STATUS(PyErr_ResourceWarning(list, 1, "unclosed %R", list));
    STATUS(PyErr_ResourceWarning(NULL, 1, "no source"));
    STATUS(PyErr_ResourceWarning(Py_None, 1, "None as source"));
    only_filter("error");
    STATUS(PyErr_ResourceWarning(list, 1, "unclosed %R", list));
    REFS(list);
    Py_DECREF(list);
}
