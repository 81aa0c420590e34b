/* The functions that take a va_list work on a copy, so the same one can be given again. */
#include "case.h"

static void format_thrice(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    TAKE(PyUnicode_FromFormatV(format, arguments));
    SHOW(PyErr_FormatV(PyExc_ValueError, format, arguments));
    TAKE(PyUnicode_FromFormatV(format, arguments));
    va_end(arguments);
}

void run(void) {
    format_thrice("%d %s", 1, "two");
}
