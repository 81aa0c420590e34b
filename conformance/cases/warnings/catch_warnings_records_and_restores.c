/* catch_warnings collects warnings in a list, and puts the filters back on exit. */
#include "filters.h"

void run(void) {
    PyObject *source = build("[]");
    PyObject *catcher = must(call_with_keywords("catch_warnings", build("{sOss}", "record", Py_True, "action", "always")));
    SHOW(catcher);
    TAKE(PyObject_CallMethod(catcher, "__exit__", NULL));
    PyObject *log = must(PyObject_CallMethod(catcher, "__enter__", NULL));
    TAKE(PyObject_CallMethod(catcher, "__enter__", NULL));
    STATUS(PyErr_WarnEx(PyExc_DeprecationWarning, "first", 1));
    STATUS(PyErr_ResourceWarning(source, 1, "second"));
    ATTR(warnings(), "filters");
    TAKE(PyObject_CallMethod(catcher, "__exit__", "OOO", Py_None, Py_None, Py_None));
    ATTR(warnings(), "filters");
    STATUS(PyErr_WarnEx(PyExc_UserWarning, "shown again", 1));
    SHOW(PySys_GetObject("__warningregistry__"));

    SHOW(log);
    PyObject *record = must(PySequence_GetItem(log, 1));
    const char *fields[] = {"message", "category", "filename", "lineno", "file", "line", "source"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(fields); i++) {
        case_take(fields[i], PyObject_GetAttrString(record, fields[i]));
    }
    TAKE(PyObject_Str(record));
    SHOW(Py_TYPE(record));
    Py_DECREF(record);
    REFS(source);
    Py_DECREF(catcher);
    Py_DECREF(log);
    REFS(source);
    Py_DECREF(source);

    catcher = must(WARNINGS("catch_warnings", NULL));
    TAKE(PyObject_CallMethod(catcher, "__enter__", NULL));
    only_filter("error");
    TAKE(PyObject_CallMethod(catcher, "__exit__", NULL));
    STATUS(PyErr_WarnEx(PyExc_DeprecationWarning, "hidden again", 1));
    Py_DECREF(catcher);
    TAKE(WARNINGS("catch_warnings", "O", Py_True));
}
