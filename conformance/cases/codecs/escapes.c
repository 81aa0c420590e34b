/* The escapes of str and bytes literals, and the warning about the first doubtful one. */
#include "inputs.h"

static void read_each_way(input given, const char *errors) {
    TAKE(PyUnicode_DecodeUnicodeEscape(given.bytes, given.size, errors));
    TAKE(PyUnicode_DecodeRawUnicodeEscape(given.bytes, given.size, errors));
    TAKE(PyBytes_DecodeEscape(given.bytes, given.size, errors, 0, NULL));
}

void run(void) {
    input inputs[] = {
        INPUT(""), INPUT("\xe9\\\n\\\\\\'\\\"\\a\\b\\f\\n\\r\\t\\v"), INPUT("\\0\\18\\1234"), INPUT("\\777\\q"), INPUT("\\q\\777"),
        INPUT("\\\xe9"), INPUT("a\\"), INPUT("\\xe9\\x4"), INPUT("\\xg"), INPUT("\\u20ac\\ud800\\u12"), INPUT("\\\\u20ac"),
        INPUT("\\U0001F600\\U00110000z"), INPUT("\\Uffffffff"), INPUT("\\U123"), INPUT("\\N{EURO SIGN}\\N{em dash}"),
        INPUT("\\N{HANGUL SYLLABLE GAG}\\N{CJK UNIFIED IDEOGRAPH-4E00}\\N{LINE FEED}"), INPUT("\\N{NO SUCH}z"),
        INPUT("\\N{EUROSIGN}"), INPUT("\\N{\xe9}"), INPUT("\\N"), INPUT("\\Nz"), INPUT("\\N{}z"), INPUT("\\N{open"),
        INPUT("\\N{HANGUL SYLLABLE }"), INPUT("\\N{CJK UNIFIED IDEOGRAPH-}"), INPUT("\\N{CJK UNIFIED IDEOGRAPH-41}"),
        INPUT("\\N{cjk unified ideograph-4e00}"), INPUT("\\N{hangul syllable gag}"), INPUT("\\N{SPACE\0}"), INPUT("\\N{-}"),
        INPUT("\\N{A NAME THAT IS LONGER THAN THAT OF ANY CHARACTER, WHICH TAKES SOME DOING, SINCE THE LONGEST HAS 88 LETTERS}"),
    };
    PyObject *warnings = keep(PyImport_ImportModule("warnings"));
    METHOD(warnings, "simplefilter", "s", "always");
    EACH(given, inputs) {
        announce(*given);
        const char *some[] = {NULL, "ignore", "replace", "backslashreplace", "unknown"};
        EACH(errors, some) {
            read_each_way(*given, *errors);
        }
    }
    METHOD(warnings, "simplefilter", "s", "error");
    for (int round = 0; round < 300; round++) {
        input given = random_input((input)INPUT("\\\\\\xuN{}0007fz"));
        announce(given);
        read_each_way(given, round % 2 ? "replace" : NULL);
    }
    PyObject *texts[] = {STR(""), STR("a\\'\"\t\n\r\0\x7f é€\xed\xa0\x80😀"), Py_None};
    EACH(text, texts) {
        TAKE(PyUnicode_AsUnicodeEscapeString(*text));
        TAKE(PyUnicode_AsRawUnicodeEscapeString(*text));
    }
    release_all();
}
