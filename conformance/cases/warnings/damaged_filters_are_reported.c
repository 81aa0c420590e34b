/* A filter list that a program has spoiled gives an error at the next warning. */
#include "filters.h"

static void attempt(const char *name, PyObject *value) {
    case_show(name, value);
    replace(name, value);
    STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "text", "f.py", 1, "m", NULL));
}

void run(void) {
    PyObject *any = Py_None, *all = PyExc_Warning;
    interleave();
    attempt("filters", build("()"));
    attempt("filters", build("[i]", 1));
    attempt("filters", build("[(sOOOi)(s)]", "error", any, all, any, 9, "short"));
    attempt("filters", build("[(iOOOi)]", 1, any, all, any, 0));
    attempt("filters", build("[(sOOOi)]", "shout", any, all, any, 0));
    attempt("filters", build("[(siOOi)]", "error", 1, all, any, 0));
    attempt("filters", build("[(sOiOi)]", "error", any, 1, any, 0));
    attempt("filters", build("[(sOOOs)]", "error", any, all, any, "one"));
    attempt("filters", build("[(sO(OO)si)]", "error", any, PyExc_BytesWarning, all, "m", 1));
    attempt("filters", build("[]"));
    attempt("defaultaction", build("i", 1));
    attempt("defaultaction", build("s", "shout"));
    attempt("defaultaction", build("s", "once"));
    attempt("onceregistry", build("[]"));
    attempt("defaultaction", build("s", "ignore"));
    PyObject_DelAttrString(warnings(), "defaultaction");
    PyObject_DelAttrString(warnings(), "filters");
    STATUS(PyErr_WarnEx(PyExc_UserWarning, "the last ones seen still hold", 1));
}
