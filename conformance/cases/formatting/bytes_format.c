/* PyBytes_FromFormat knows fewer conversions, ignores widths, and copies the rest at an unknown one. */
#include "case.h"

#pragma GCC diagnostic ignored "-Wformat"
#pragma GCC diagnostic ignored "-Wformat-extra-args"
#pragma GCC diagnostic ignored "-Wformat-zero-length"
#define FORMAT(...) case_take(#__VA_ARGS__, PyBytes_FromFormat(__VA_ARGS__))

static PyObject *format_v(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    PyObject *result = PyBytes_FromFormatV(format, arguments);
    va_end(arguments);
    return result;
}

void run(void) {
    FORMAT("");
    FORMAT("caf\xc3\xa9 100%% %5% %-%");
    FORMAT("%d %i %u %x", INT_MIN, -1, -1, -1);
    FORMAT("%ld %lu %zd %zu", LONG_MIN, -1L, PY_SSIZE_T_MIN, SIZE_MAX);
    FORMAT("%5d|%-5d|%05d|%.3d|%+d|% d|%*d", 1, 2, 3, 4, 5, 6, 7);
    FORMAT("%s|%.2s|%.0s|%.9s|%5s|%-.2s|%05.1s", "\xff", "abc", "abc", "abc", "abc", "abc", "abc");
    FORMAT("%c%c%c", 'a', 0, 255);
    FORMAT("%c", 256);
    FORMAT("%c", -1);
    FORMAT("%p %p", (void *)0xabc, NULL);
    FORMAT("%d %lx %d", 1, 2L, 3);
    FORMAT("%d %lld %d", 1, 2LL, 3);
    FORMAT("%d %li", 1, 2L);
    FORMAT("%d %5R %d", 1, Py_None, 3);
    FORMAT("end %");
    FORMAT("end %12");
    TAKE(format_v("%s=%d", "x", 1));
}
