/* A program may replace showwarning or formatwarning, and may call the originals. */
#include "filters.h"

static PyObject *hook(PyObject *result, PyObject *args) {
    SHOW(args);
    return result == Py_False ? PyErr_Format(PyExc_OSError, "hook failed") : Py_NewRef(result);
}

static void attempt(const char *name, PyObject *result) {
    static PyMethodDef definition = {"hook", hook, METH_VARARGS, NULL};
    PyObject *original = must(PyObject_GetAttrString(warnings(), name));
    replace(name, result ? must(PyCFunction_New(&definition, result)) : build("i", 1));
    STATUS(PyErr_WarnEx(PyExc_UserWarning, name, 1));
    PyObject_DelAttrString(warnings(), name);
    STATUS(PyErr_WarnEx(PyExc_UserWarning, "deleted", 1));
    replace(name, original);
}

void run(void) {
    PyObject *text = build("s", "custom text\n"), *user = PyExc_UserWarning;
    PyObject *results[] = {text, Py_None, Py_False, NULL};
    interleave();
    only_filter("always");
    for (size_t i = 0; i < Py_ARRAY_LENGTH(results); i++) {
        attempt("showwarning", results[i]);
        attempt("formatwarning", results[i]);
    }
    TAKE(WARNINGS("formatwarning", "sOsi", "text", user, "f.py", 3));
    TAKE(WARNINGS("formatwarning", "sOsis", "text", user, "f.py", 3, "  given()  \n"));
    TAKE(WARNINGS("formatwarning", "sOsis", "text", user, "f.py", 3, ""));
    TAKE(WARNINGS("formatwarning", "s", "text"));
    TAKE(WARNINGS("showwarning", "sOsi", "text", user, "f.py", 3));
    TAKE(WARNINGS("showwarning", "sOsii", "text", user, "f.py", 3, 1));
    Py_DECREF(text);
}
