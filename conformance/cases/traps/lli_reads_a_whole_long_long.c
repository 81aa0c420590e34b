/* %i takes every length that %d does, and the next argument is still found. */
#include "case.h"

void run(void) {
    const long long values[] = {0, -1, 1LL << 32, LLONG_MAX, LLONG_MIN};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(values); i++) {
        DO(PyErr_Format(PyExc_OverflowError, "%lli %s", values[i], "next"));
        DO(PyErr_Format(PyExc_OverflowError, "%li %zi %s", (long)values[i], (Py_ssize_t)values[i], "next"));
        TAKE(PyUnicode_FromFormat("%022lli %llu", values[i], (unsigned long long)values[i]));
    }
}
