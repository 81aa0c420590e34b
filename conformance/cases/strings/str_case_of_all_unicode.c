/* lower and upper over every code point, shown as a hash for each block of them. */
#include "case.h"

enum { BLOCK = 0x400 };

static Py_hash_t hash_of(PyObject *text, const char *method) {
    PyObject *converted = must(PyObject_CallMethod(text, method, NULL));
    Py_hash_t hash = PyObject_RichCompareBool(converted, text, Py_EQ) ? 0 : PyObject_Hash(converted);
    Py_DECREF(converted);
    return hash;
}

void run(void) {
    for (Py_UCS4 first = 0; first < SCALED(0x110000); first += BLOCK) {
        Py_UCS4 block[BLOCK];
        for (Py_UCS4 i = 0; i < BLOCK; i++) {
            block[i] = first + i;
        }
        PyObject *text = must(PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, block, BLOCK));
        Py_hash_t lower = hash_of(text, "lower"), upper = hash_of(text, "upper");
        if (lower || upper) {
            printf("%x: %zd %zd\n", first, lower, upper);
        }
        Py_DECREF(text);
    }
}
