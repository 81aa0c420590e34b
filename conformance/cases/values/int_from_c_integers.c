/* Every C integer becomes an int. Those from -5 to 256 are shared and immortal. */
#include "samples.h"

void run(void) {
    const long values[] = {-6, -5, 0, 256, 257, (1 << 30) - 1, 1 << 30, -(1L << 60), LONG_MAX, LONG_MIN};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(values); i++) {
        PyObject *number = must(PyLong_FromLong(values[i]));
        SHOW(number);
        REFS(number);
        SHOW_INT(((PyLongObject *)number)->long_value.lv_tag);
        SHOW_INT(((PyLongObject *)number)->long_value.ob_digit[0]);
        if ((PyUnstable_Long_IsCompact)((PyLongObject *)number)) {
            SHOW_INT((PyUnstable_Long_CompactValue)((PyLongObject *)number));
        }
        Py_DECREF(number);
    }
    TAKE(PyLong_FromUnsignedLong(ULONG_MAX));
    TAKE(PyLong_FromLongLong(LLONG_MIN));
    TAKE(PyLong_FromUnsignedLongLong(ULLONG_MAX));
    TAKE(PyLong_FromSsize_t(PY_SSIZE_T_MIN));
    TAKE(PyLong_FromSize_t(SIZE_MAX));
#if PY_MINOR_VERSION >= 14 /* Conversions of exact widths are new in 3.14. */
    TAKE(PyLong_FromInt32(INT32_MIN));
    TAKE(PyLong_FromUInt32(UINT32_MAX));
    TAKE(PyLong_FromInt64(INT64_MIN));
    TAKE(PyLong_FromUInt64(UINT64_MAX));
#endif
    TAKE(PyLong_FromVoidPtr((void *)-1));
    const double reals[] = {-0.9, 2.9, -1e18, 0x1p63, 1e100, INFINITY, NAN};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(reals); i++) {
        TAKE(PyLong_FromDouble(reals[i]));
    }
}
