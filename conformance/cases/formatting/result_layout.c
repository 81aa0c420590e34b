/* The result is stored as narrowly as its characters allow, and may be an existing string. */
#include "case.h"

static PyObject *text;

static void show(const char *label, PyObject *result) {
    printf("%s: kind %d, ascii %d, same object %d, references %zd\n", label, PyUnicode_KIND(result),
           PyUnicode_IS_ASCII(result), result == text, Py_REFCNT(result));
    Py_DECREF(result);
}
#define LAYOUT(...) show(#__VA_ARGS__, must(PyUnicode_FromFormat(__VA_ARGS__)))

void run(void) {
    text = build("s", "ab\xc3\xa9\xe2\x82\xac");
    LAYOUT("");
    LAYOUT("a");
    LAYOUT("%d", 7);
    LAYOUT("%c", 0xe9);
    LAYOUT("%c", 0x100);
    LAYOUT("%s", "");
    LAYOUT("%.2U", text);
    LAYOUT("%.3U", text);
    LAYOUT("%.4U", text);
    LAYOUT("%4U", text);
    LAYOUT("%5U", text);
    LAYOUT("%U", text);
    LAYOUT("%S", text);
    LAYOUT("%V", text, "");
    LAYOUT("%s%U", "", text);
    LAYOUT("%U%s", text, "");
    LAYOUT("%U.", text);

    PyErr_Format(PyExc_ValueError, "%U", text);
    REFS(text);
    SHOW_ERROR();
    Py_DECREF(text);
}
