/* An encoding goes by many names, in any case and with any punctuation. */
#include "strings.h"

void run(void) {
    const char *names[] = {
        NULL, "utf-8", "UTF8", " utf 8 ", "utf__8", "u8", "UTF", "cp65001", "utf8_ucs2", "utf8-ucs4", "ascii", "US-ASCII",
        "us", "646", "ANSI_X3.4-1968", "ansi_x3_4_1968", "ansi_x3.4_1986", "cp367", "csASCII", "IBM367", "ISO646-US",
        "ISO_646.irv:1991", "iso-ir-6", "latin-1", "Latin1", "latin", "L1", "ISO-8859-1", "iso8859-1", "iso8859", "8859",
        "cp819", "csISOLatin1", "IBM819", "ISO_8859-1:1987", "iso-ir-100", "iso.ir.100", "utf.8", "", "no such-Codec",
        "utf-8é", "\xff",
    };
    PyObject *text = STR("é");
    for (size_t i = 0; i < Py_ARRAY_LENGTH(names); i++) {
        SHOW_TEXT(names[i]);
        TAKE(PyUnicode_Decode("\xc3\xa9", 2, names[i], NULL));
        TAKE(PyUnicode_AsEncodedString(text, names[i], NULL));
    }
    TAKE(PyUnicode_Decode("\xff", 1, "u8", NULL));
    TAKE(PyUnicode_AsEncodedString(STR("€"), "L1", "unknown"));
    TAKE(PyUnicode_Decode("", 0, "unknown", NULL));
    TAKE(PyUnicode_AsEncodedString(STR(""), "unknown", NULL));

    PyObject *bytes = BYTES("caf\xe9");
    TAKE(PyUnicode_FromEncodedObject(bytes, "latin-1", NULL));
    TAKE(PyUnicode_FromEncodedObject(bytes, NULL, NULL));
    TAKE(PyUnicode_FromEncodedObject(BYTES(""), "unknown", NULL));
    TAKE(PyUnicode_FromEncodedObject(text, NULL, NULL));
    TAKE(PyUnicode_FromEncodedObject(Py_None, NULL, NULL));
    TAKE(PyUnicode_FromEncodedObject(NULL, NULL, NULL));
    REFS(bytes);
    release_all();
}
