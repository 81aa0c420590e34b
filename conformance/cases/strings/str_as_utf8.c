/* The UTF-8 form of a str lives as long as the str. A surrogate has none. */
#include "strings.h"

static void show_utf8(PyObject *text) {
    Py_ssize_t size = 99;
    const char *utf8 = PyUnicode_AsUTF8AndSize(text, &size);
    SHOW_ERROR();
    SHOW_TEXT(utf8);
    SHOW_INT(size);
    STATUS(PyUnicode_AsUTF8(text) == utf8);
    STATUS(PyUnicode_AsUTF8AndSize(text, NULL) == utf8);
    TAKE(PyUnicode_AsUTF8String(text));
}

void run(void) {
    show_utf8(STR(""));
    show_utf8(STR("é"));
    show_utf8(STR("nul\0inside"));
    show_utf8(STR("aé€😀"));
    show_utf8(STR("a\xed\xa0\x80\xed\xb0\x80z"));
    show_utf8(Py_None);

    PyObject *ascii = STR("plain text"), *other = STR("café");
    SHOW_INT(PyUnicode_AsUTF8(ascii) == PyUnicode_DATA(ascii));
    SHOW_TEXT(((PyCompactUnicodeObject *)other)->utf8);
    PyUnicode_AsUTF8(other);
    SHOW_TEXT(((PyCompactUnicodeObject *)other)->utf8);
    SHOW_INT(((PyCompactUnicodeObject *)other)->utf8_length);
    REFS(other);
    release_all();
}
