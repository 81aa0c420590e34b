/* Split cuts at a separator or at runs of white space, and Splitlines at every kind of line end. */
#include "strings.h"

void run(void) {
    PyObject *words = STR("  one\ttwo\x1f\xc2\xa0three\xe3\x80\x80€ "), *fields = STR(",a,,b€,"), *whole = STR("whole");
    for (Py_ssize_t limit = -1; limit <= 4; limit++) {
        TAKE(PyUnicode_Split(words, NULL, limit));
        TAKE(PyUnicode_Split(fields, STR(","), limit));
    }
    TAKE(PyUnicode_Split(STR("aaaaa"), STR("aa"), -1));
    TAKE(PyUnicode_Split(STR(""), NULL, -1));
    TAKE(PyUnicode_Split(STR(""), STR(","), -1));
    TAKE(PyUnicode_Split(fields, STR(""), -1));
    TAKE(PyUnicode_Split(fields, Py_None, -1));
    TAKE(PyUnicode_Split(Py_None, NULL, -1));

    PyObject *lines = STR("a\nb\r\nc\r\rd\ve\ff\x1cg\x1dh\x1ei\x1fj\xc2\x85k\xe2\x80\xa8l\xe2\x80\xa9\n");
    TAKE(PyUnicode_Splitlines(lines, 0));
    TAKE(PyUnicode_Splitlines(lines, 2));
    TAKE(PyUnicode_Splitlines(STR(""), 0));
    TAKE(PyUnicode_Splitlines(Py_None, 0));

    SHOW(keep(PyUnicode_Split(whole, NULL, -1)));
    SHOW(keep(PyUnicode_Split(whole, STR(","), -1)));
    SHOW(keep(PyUnicode_Splitlines(whole, 0)));
    REFS(whole), REFS(fields);
    release_all();
}
