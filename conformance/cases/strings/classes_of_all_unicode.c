/* The Py_UNICODE_ macros over the planes that hold characters, shown as a digest for each block. */
#include "case.h"

enum { BLOCK = 0x100 };

static void show_block(Py_UCS4 first) {
    uint32_t classes = 0, digits = 0, cases = 0;
    for (Py_UCS4 c = first; c < first + BLOCK; c++) {
        int answers[] = {
            Py_UNICODE_ISSPACE(c), Py_UNICODE_ISLINEBREAK(c), Py_UNICODE_ISPRINTABLE(c), Py_UNICODE_ISALPHA(c),
            Py_UNICODE_ISLOWER(c), Py_UNICODE_ISUPPER(c), Py_UNICODE_ISTITLE(c), Py_UNICODE_ISDECIMAL(c),
            Py_UNICODE_ISDIGIT(c), Py_UNICODE_ISNUMERIC(c), Py_UNICODE_ISALNUM(c),
        };
        for (size_t i = 0; i < Py_ARRAY_LENGTH(answers); i++) {
            classes = classes * 31 + answers[i];
        }
        digits = (digits * 31 + Py_UNICODE_TODECIMAL(c) + 1) * 31 + Py_UNICODE_TODIGIT(c) + 1;
        cases = ((cases * 31 + Py_UNICODE_TOLOWER(c) - c) * 31 + Py_UNICODE_TOUPPER(c) - c) * 31 + Py_UNICODE_TOTITLE(c) - c;
    }
    printf("%x: %x %x %x\n", first, classes, digits, cases);
}

void run(void) {
    for (Py_UCS4 first = 0; first < 0x34000; first += BLOCK) {
        show_block(first);
    }
    Py_UCS4 beyond[] = {0xE0000, 0xE0100, 0xF0000, 0x10FF00, 0x110000, 0x7FFFFF00};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(beyond); i++) {
        show_block(beyond[i]);
    }
}
