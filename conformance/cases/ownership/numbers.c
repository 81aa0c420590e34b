/* Who owns the references to numbers. These are too large to be among the immortal ones. */
#include "counts.h"

extern PyObject *_PyNumber_Index(PyObject *);

#if PY_MINOR_VERSION >= 14 /* Ints of a fixed width and PyLongWriter are new in 3.14. */
static PyLongWriter *new_writer(uint32_t digit) {
    void *digits;
    PyLongWriter *writer = (PyLongWriter *)must(PyLongWriter_Create(0, 1, &digits));
    *(uint32_t *)digits = digit;
    return writer;
}

static void make_in_newer_ways(void) {
    NEW(PyLong_FromInt32(5000));
    NEW(PyLong_FromUInt32(5000));
    NEW(PyLong_FromInt64(5000));
    NEW(PyLong_FromUInt64(5000));
    NEW(PyLongWriter_Finish(new_writer(5000)));
    /* A writer is an int, which a small result replaces. */
    PyObject *unfinished = (PyObject *)new_writer(1);
    STEALS(unfinished, PyLongWriter_Finish((PyLongWriter *)unfinished));
    STEALS(unfinished, PyLongWriter_Discard((PyLongWriter *)unfinished));
    Py_DECREF(unfinished);
}
#endif

void run(void) {
    PyObject *text = build("s", "5000"), *number = build("i", 5000);
    NEW(PyFloat_FromDouble(0.5));
    NEW(PyFloat_FromString(text));
    NEW(PyComplex_FromDoubles(1, 2));
    NEW(PyComplex_FromCComplex((Py_complex){1, 2}));
    NEW(PyLong_FromLong(5000));
    NEW(PyLong_FromLongLong(5000));
    NEW(PyLong_FromUnsignedLong(5000));
    NEW(PyLong_FromUnsignedLongLong(5000));
    NEW(PyLong_FromSsize_t(5000));
    NEW(PyLong_FromSize_t(5000));
    NEW(PyLong_FromVoidPtr(text));
    NEW(PyLong_FromDouble(5000.5));
    NEW(PyLong_FromString("5000", NULL, 10));
    NEW(PyLong_FromUnicodeObject(text, 10));
    NEW(PyLong_FromNativeBytes("abcd", 4, -1));
    NEW(PyLong_FromUnsignedNativeBytes("abcd", 4, -1));
    NEW(_PyLong_FromByteArray((const unsigned char *)"abcd", 4, 1, 0));
    NEW(PyNumber_Index(number));
    NEW(_PyLong_Copy((PyLongObject *)number));
    NEW(_PyLong_GCD(number, number));
    NEW(_PyNumber_Index(number));
    NEW(PyNumber_Long(text));
    NEW(PyNumber_Float(number));
    NEW(PyNumber_ToBase(number, 16));
    NEW(PyObject_Format(number, NULL));
#if PY_MINOR_VERSION >= 14 /* Ints of a fixed width and PyLongWriter are new in 3.14. */
    make_in_newer_ways();
#endif
    RELEASE(text, number);
}
