/* Any file name survives a round trip. Locale text follows the C library's current locale. */
#include "codecs.h"
#include <locale.h>

static void decode_in_locale(const char *name) {
    SHOW_TEXT(setlocale(LC_CTYPE, name));
    for (size_t h = 0; h < Py_ARRAY_LENGTH(handlers); h++) {
        SHOW_TEXT(handlers[h]);
        TAKE(PyUnicode_DecodeLocale("", handlers[h]));
        TAKE(PyUnicode_DecodeLocale("café", handlers[h]));
        TAKE(PyUnicode_DecodeLocale("é\xffz\xed\xa0\x80\xf4\x90\x80\x80\xe2\x82", handlers[h]));
    }
    TAKE(PyUnicode_DecodeFSDefault("café"));
}

void run(void) {
    PyObject *name = keep(PyUnicode_DecodeFSDefault("café\xff.txt"));
    SHOW(name);
    TAKE(PyUnicode_EncodeFSDefault(name));
    TAKE(PyUnicode_DecodeFSDefaultAndSize("a\0é", 3));
    TAKE(PyUnicode_EncodeFSDefault(STR("\xed\xa0\x80")));
    TAKE(PyUnicode_EncodeFSDefault(Py_None));
    REFS(name);
    decode_in_locale("C");
    decode_in_locale("C.UTF-8");
    release_all();
}
