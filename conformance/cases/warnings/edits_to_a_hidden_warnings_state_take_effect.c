/* After a warning has been hidden, direct edits of the filters, the registry or sys are noticed by the next. */
#include "filters.h"

static void warn(const char *label) {
    PyErr_WarnEx(PyExc_DeprecationWarning, "old", 1);
    case_done(label);
    PyErr_WarnEx(PyExc_DeprecationWarning, "old", 1);
    SHOW(PySys_GetObject("__warningregistry__"));
}

static void set_in_sys(const char *name, PyObject *value) {
    PySys_SetObject(name, value);
    Py_XDECREF(value);
}

void run(void) {
    interleave();
    warn("at first");
    set_in_sys("__warningregistry__", NULL);
    warn("registry removed");
    set_in_sys("__warningregistry__", build("{sisi}", "version", 77, "stale", 1));
    warn("registry stale");
    set_in_sys("__warningregistry__", build("[]"));
    warn("registry a list");
    set_in_sys("__warningregistry__", Py_NewRef(Py_None));
    warn("registry None");
    set_in_sys("__warningregistry__", NULL);

    PyObject *filters = must(PyObject_GetAttrString(warnings(), "filters"));
    warn("imported");
    set_in_sys("__name__", build("s", "__main__"));
    warn("sys renamed");
    set_in_sys("__name__", build("s", "sys"));
    set_in_sys("__warningregistry__", NULL);
    warn("sys named back");
    PyList_SetItem(filters, 0, build("(sOOOi)", "error", Py_None, PyExc_Warning, Py_None, 0));
    warn("filter edited in place");
    replace("filters", build("[(ssOOi)]", "ignore", "old", PyExc_Warning, Py_None, 0));
    warn("list replaced");
    replace("filters", build("[]"));
    replace("defaultaction", build("s", "error"));
    warn("default action replaced");
    Py_DECREF(filters);
}
