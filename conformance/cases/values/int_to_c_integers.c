/* Each conversion has its own range, its own message, and its own view of __index__. */
#include "samples.h"

static void convert(PyObject *number) {
    STATUS(PyLong_AsLong(number));
    STATUS(PyLong_AsInt(number));
    STATUS(PyLong_AsLongLong(number));
    STATUS(PyLong_AsSsize_t(number));
    STATUS(PyLong_AsSize_t(number));
    STATUS(PyLong_AsUnsignedLong(number));
    STATUS(PyLong_AsUnsignedLongLong(number));
    STATUS(PyLong_AsUnsignedLongMask(number));
    STATUS(PyLong_AsUnsignedLongLongMask(number));
    SHOW_DOUBLE(PyLong_AsDouble(number));
    int overflow = 5;
    STATUS(PyLong_AsLongAndOverflow(number, &overflow));
    SHOW_INT(overflow);
    STATUS(PyLong_AsLongLongAndOverflow(number, &overflow));
    SHOW_INT(overflow);
}

void run(void) {
    EACH(number, edge_integers()) {
        SHOW(number);
        convert(number);
        STATUS((intptr_t)PyLong_AsVoidPtr(number));
#if PY_MINOR_VERSION >= 14 /* Conversions of exact widths and tests of the sign are new in 3.14. */
        int32_t i32 = 5;
        uint32_t u32 = 5;
        int64_t i64 = 5;
        uint64_t u64 = 5;
        STATUS(PyLong_AsInt32(number, &i32) ?: i32);
        STATUS(PyLong_AsUInt32(number, &u32) ? -1L : u32);
        STATUS(PyLong_AsInt64(number, &i64) ?: i64);
        STATUS(PyLong_AsUInt64(number, &u64) ? -1UL : u64);
        int sign = 5;
        STATUS(PyLong_GetSign(number, &sign));
        SHOW_INT(sign);
        STATUS(PyLong_IsPositive(number));
        STATUS(PyLong_IsNegative(number));
        STATUS(PyLong_IsZero(number));
#endif
        if (PyLong_Check(number)) {
            STATUS(_PyLong_Sign(number));
            STATUS(_PyLong_NumBits(number));
            STATUS(PyObject_Hash(number));
        }
        REFS(number);
    }
    convert(NULL);
}
