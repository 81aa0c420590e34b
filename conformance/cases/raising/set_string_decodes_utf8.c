/* The message is strict UTF-8; bad bytes raise UnicodeDecodeError in place of the error asked for. */
#include "case.h"

void run(void) {
    const char *messages[] = {"", "x", "100% plain", "two\nlines", "caf\xc3\xa9", "\xe2\x82\xac", "\xf0\x9f\x90\x8d", "\x7f",
                              "\xff", "cut \xe2\x82", "\xed\xa0\x80", "\xc0\x80", "\xf4\x90\x80\x80"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(messages); i++) {
        PyErr_SetString(PyExc_ValueError, messages[i]);
        PENDING();
        SHOW_ERROR();
    }
}
