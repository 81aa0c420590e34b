/* Ints convert to and from two's complement bytes of any width and either order. */
#include "samples.h"

static void show_bytes(const unsigned char *bytes, size_t size) {
    while (size--) {
        printf("%02x", *bytes++);
    }
    putchar('\n');
}

void run(void) {
    const int flags[] = {-1, 0, 1, 1 | Py_ASNATIVEBYTES_UNSIGNED_BUFFER, 3 | Py_ASNATIVEBYTES_REJECT_NEGATIVE,
                         Py_ASNATIVEBYTES_ALLOW_INDEX};
    const size_t sizes[] = {0, 1, 4, 8, 9, 20};
    unsigned char bytes[20] = {0};
    EACH(number, edge_integers()) {
        SHOW(number);
        for (size_t s = 0; s < Py_ARRAY_LENGTH(sizes); s++) {
            size_t size = sizes[s];
            for (size_t f = 0; f < Py_ARRAY_LENGTH(flags); f++) {
                printf("size %zu, flags %d: ", size, flags[f]);
                STATUS(PyLong_AsNativeBytes(number, bytes, size, flags[f]));
                show_bytes(bytes, size);
                TAKE(PyLong_FromNativeBytes(bytes, size, flags[f]));
                TAKE(PyLong_FromUnsignedNativeBytes(bytes, size, flags[f]));
            }
            for (int is_signed = 0; is_signed < 2 && PyLong_Check(number); is_signed++) {
                printf("size %zu, signed %d: ", size, is_signed);
                STATUS(_PyLong_AsByteArray((PyLongObject *)number, bytes, size, s % 2, is_signed, 1));
                TAKE(_PyLong_FromByteArray(bytes, size, s % 2, is_signed));
            }
        }
    }
    STATUS(PyLong_AsNativeBytes(Py_True, bytes, -1, -1));
    STATUS(PyLong_AsNativeBytes(Py_True, NULL, 0, -1));
    TAKE(PyLong_FromNativeBytes(NULL, 1, -1));
}
