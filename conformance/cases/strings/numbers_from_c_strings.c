/* PyOS_string_to_double, PyOS_strtol and PyOS_strtoul read a prefix, and say where it ends. */
#include "case.h"

void run(void) {
    const char *doubles[] = {"1.5", "-.5e1x", "+5.", ".", "", " 1", "1 ", "1e", "1e+", "1E-2", "1-2", "1_0", "0x10", "e5",
                             "-iNf", "infinit", "Infinity!", "-nan", "1e999", "-1e999x", "1e-999", "--1"};
    char *end;
    for (size_t i = 0; i < Py_ARRAY_LENGTH(doubles); i++) {
        SHOW_TEXT(doubles[i]);
        DO(printf("%g\n", PyOS_string_to_double(doubles[i], NULL, NULL)));
        DO(printf("%g\n", PyOS_string_to_double(doubles[i], &end, PyExc_OverflowError)));
        SHOW_TEXT(end);
    }

    const char *integers[] = {"12z", " \t-12", "+ 7", "0x1f", "0Xg", "0b102", "0o17", "017", "00 1", "", "1_0",
                              "9223372036854775807", "-9223372036854775808", "9223372036854775808",
                              "18446744073709551615", "18446744073709551616 "};
    const int bases[] = {0, 2, 8, 10, 16, 36, 1, 37, -1};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(integers); i++) {
        for (size_t b = 0; b < Py_ARRAY_LENGTH(bases); b++) {
            errno = 0;
            long with_sign = PyOS_strtol(integers[i], &end, bases[b]);
            printf("'%s' in base %d: %ld '%s' %d", integers[i], bases[b], with_sign, end, errno);
            errno = 0;
            unsigned long without = PyOS_strtoul(integers[i], &end, bases[b]);
            printf(", %lu '%s' %d\n", without, end, errno);
        }
    }
}
