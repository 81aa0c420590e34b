/* %s decodes UTF-8 leniently. Its precision counts bytes, and its width counts characters. */
#include "formatting.h"

void run(void) {
    FORMAT("%s|%s|%s", "", "plain", "caf\xc3\xa9 \xe2\x82\xac \xf0\x9f\x98\x80");
    FORMAT("%6s|%-6s|%06s|%2s|%#s", "\xc3\xa9t\xc3\xa9", "\xc3\xa9t\xc3\xa9", "abc", "abc", "abc");
    FORMAT("%.s|%.0s|%.2s|%5.2s|%-5.2s|%.200s", "abc", "abc", "abc", "abc", "abc", "abc");

    const char *texts[] = {
        "a\xc3\xa9\xe2\x82\xac\xf0\x9f\x98\x80", "a\xff" "b", "a\xe2\x82", "\xe2\x82z", "\xed\xa0\x80z",
        "\xf0\x9f\x98z",                         "\xc0\x80",  "\xe0\x80z", "\xf4\x90z", "a\xed\xa0",
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(texts); i++) {
        FORMAT("%s|%6s", texts[i], texts[i]);
        for (int precision = 1; precision <= (int)strlen(texts[i]) + 1; precision++) {
            FORMAT("%.*s|%6.*s", precision, texts[i], precision, texts[i]);
        }
    }

    char *unterminated = malloc(3);
    memcpy(unterminated, "abc", 3);
    FORMAT("%.3s", unterminated);
    free(unterminated);
}
