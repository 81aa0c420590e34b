/* Appending to a str that nobody else holds keeps it sound as it grows and widens. */
#include "strings.h"

void run(void) {
    PyObject *text = build("s", "ab");
    PyObject *parts[] = {STR("cd"), STR("é"), STR("ef"), STR("€"), STR("é"), STR("😀"), STR("g")};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(parts); i++) {
        PyUnicode_Append(&text, parts[i]);
        SHOW_TEXT(PyUnicode_AsUTF8(text));
        STORED(Py_NewRef(text));
    }
    for (int i = 0; i < SCALED(200000); i++) {
        PyUnicode_Append(&text, parts[i % Py_ARRAY_LENGTH(parts)]);
    }
    STATUS(PyObject_Hash(text));
    PyUnicode_Append(&text, parts[0]);
    STATUS(PyObject_Hash(text));
    Py_DECREF(text);
    release_all();
}
