/* Encoding in the C library's locale, which may know less than UTF-8 does. */
#include "inputs.h"

#include <locale.h>

void run(void) {
    const char *locales[] = {"C.UTF-8", "C"}, *some[] = {NULL, "surrogateescape", "replace"};
    PyObject *texts[] = {STR("plain"), STR("aé"), STR("a\xed\xb2\x80"), STR("\xed\xa0\x80"), STR("a\0b"), Py_None};
    EACH(locale, locales) {
        SHOW_TEXT(setlocale(LC_CTYPE, *locale));
        EACH(errors, some) {
            EACH(text, texts) {
                TAKE(PyUnicode_EncodeLocale(*text, *errors));
            }
            TAKE(PyUnicode_DecodeLocaleAndSize("a\xff", 2, *errors));
            TAKE(PyUnicode_DecodeLocaleAndSize("a\0b", 3, *errors));
            TAKE(PyUnicode_DecodeLocaleAndSize("abc", 2, *errors));
        }
    }
    release_all();
}
