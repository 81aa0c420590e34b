/* A double is packed into two, four or eight bytes, rounding to even, and read back. */
#include "samples.h"

static const struct {
    int (*pack)(double, char *, int);
    double (*unpack)(const char *, int);
} formats[] = {{PyFloat_Pack2, PyFloat_Unpack2}, {PyFloat_Pack4, PyFloat_Unpack4}, {PyFloat_Pack8, PyFloat_Unpack8}};

void run(void) {
    const double values[] = {0, -0.0, 1, -0.1, 2049, 2051, 65519, 65520, 0x1p-24, 0x1p-25, 0x3p-25, 0x1.fffp-15, 0x1p-149, 0x3p-150,
                             0x1.fffffefp127, 0x1.ffffffp127, 1e300, 5e-324, -INFINITY, NAN, -NAN, __builtin_nans("0x4000000000000"),
                             __builtin_nans("1")};
    for (size_t v = 0; v < Py_ARRAY_LENGTH(values); v++) {
        for (size_t f = 0; f < Py_ARRAY_LENGTH(formats); f++) {
            char bytes[8] = {0};
            STATUS(formats[f].pack(values[v], bytes, v % 2));
            double unpacked = formats[f].unpack(bytes, v % 2);
            TAKE(PyBytes_FromStringAndSize(bytes, sizeof bytes));
            TAKE(PyBytes_FromStringAndSize((char *)&unpacked, sizeof unpacked));
        }
    }
}
