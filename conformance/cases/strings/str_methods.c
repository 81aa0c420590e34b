/* The methods that C code calls by name. */
#include "strings.h"

void run(void) {
    PyObject *text = STR(" \tError: naïve error\n");
    METHOD(text, "strip", NULL);
    METHOD(text, "lstrip", "O", Py_None);
    METHOD(text, "rstrip", "s", "\nor");
    METHOD(text, "strip", "s", "");
    METHOD(STR("   "), "strip", NULL);
    METHOD(text, "split", NULL);
    METHOD(text, "split", "si", "r", 2);
    METHOD(text, "split", "Oi", Py_None, 1);
    METHOD(text, "splitlines", NULL);
    METHOD(text, "splitlines", "i", 1);
    METHOD(STR("-"), "join", "([ss])", "a", "b");
    METHOD(text, "startswith", "s", " \t");
    METHOD(text, "startswith", "si", "Error", 2);
    METHOD(text, "startswith", "((si))", " ", 1);
    METHOD(text, "endswith", "(ss)Oi", "x", "error", Py_None, -1);
    METHOD(text, "endswith", "(())");
    METHOD(text, "find", "s", "rror");
    METHOD(text, "find", "sK", "rror", -1ULL);
    METHOD(text, "find", "sii", "rror", 4, 10);
    METHOD(text, "replace", "ss", "rror", "");
    METHOD(text, "replace", "ssi", "r", "R", 1);
    METHOD(text, "encode", NULL);
    METHOD(text, "encode", "ss", "ascii", "replace");
    METHOD(STR("Straße ÿ ǅ İ ΟΔΟΣ Σ \xed\xa0\x80"), "lower", NULL);
    METHOD(STR("Straße ÿ ǅ ﬁ οδος ꟏\xed\xa0\x80"), "upper", NULL);
    METHOD(STR("꟎ AΣ'a A'Σ"), "lower", NULL);

    PyObject *none = keep(PyTuple_New(0));
    TAKE(PyObject_Call(keep(PyObject_GetAttrString(text, "split")), none, keep(build("{si}", "maxsplit", 1))));
    TAKE(PyObject_Call(keep(PyObject_GetAttrString(text, "splitlines")), none, keep(build("{si}", "keepends", 1))));
    TAKE(PyObject_Call(keep(PyObject_GetAttrString(text, "encode")), none, keep(build("{ss}", "encoding", "latin-1"))));
    REFS(text);
    release_all();
}
