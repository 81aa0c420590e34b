/* An int is exported as a value or as digits, and a writer makes one from digits. */
/* Not on 3.13: PyLong_Export and PyLongWriter are new in 3.14. */
#include "samples.h"

static void write_back(const PyLongExport *source, Py_ssize_t kept) {
    uint32_t *digits;
    PyLongWriter *writer = PyLongWriter_Create(source->negative, source->ndigits + 1, (void **)&digits);
    for (Py_ssize_t i = 0; i <= source->ndigits; i++) {
        digits[i] = i < kept ? ((const uint32_t *)source->digits)[i] : 0;
    }
    PyObject *number = must(PyLongWriter_Finish(writer));
    REFS(number);
    TAKE(number);
}

void run(void) {
    const PyLongLayout *layout = PyLong_GetNativeLayout();
    printf("%d %d %d %d\n", layout->bits_per_digit, layout->digit_size, layout->digits_order, layout->digit_endianness);
    EACH(number, edge_integers()) {
        PyLongExport exported;
        STATUS(PyLong_Export(number, &exported));
        SHOW_INT(exported.value);
        SHOW_INT(exported.ndigits);
        REFS(number);
        for (Py_ssize_t kept = 0; exported.digits && kept <= exported.ndigits; kept++) {
            write_back(&exported, kept);
        }
        PyLong_FreeExport(&exported);
        REFS(number);
    }
    const Py_ssize_t counts[] = {3, 0, 1L << 55, PY_SSIZE_T_MAX};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(counts); i++) {
        void *digits;
        PyLongWriter *writer = PyLongWriter_Create(0, counts[i], &digits);
        STATUS(digits != NULL);
        PyLongWriter_Discard(writer);
    }
}
