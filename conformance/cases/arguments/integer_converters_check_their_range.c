/* Each converter to a C integer stores no more than its own width, and words what does not fit. */
#include "../values/samples.h"

typedef int Converter(PyObject *, void *);
extern Converter _PyLong_UnsignedShort_Converter, _PyLong_UnsignedInt_Converter, _PyLong_UnsignedLong_Converter,
    _PyLong_UnsignedLongLong_Converter, _PyLong_Size_t_Converter, _PyLong_UInt8_Converter, _PyLong_UInt16_Converter,
    _PyLong_UInt32_Converter, _PyLong_UInt64_Converter, _Py_convert_optional_to_ssize_t;

#define CONVERT(converter) do { \
    Py_ssize_t stored = 0x5555555555555555; \
    int status = converter(value, &stored); \
    printf("  %zd ", stored); \
    case_status(#converter, status); \
} while (0)

static void convert_each(PyObject *values) {
    EACH(value, values) {
        SHOW(value);
        CONVERT(_PyLong_UnsignedShort_Converter);
        CONVERT(_PyLong_UnsignedInt_Converter);
        CONVERT(_PyLong_UnsignedLong_Converter);
        CONVERT(_PyLong_UnsignedLongLong_Converter);
        CONVERT(_PyLong_Size_t_Converter);
#if PY_MINOR_VERSION >= 14 /* the converters of exact width are new */
        CONVERT(_PyLong_UInt8_Converter);
        CONVERT(_PyLong_UInt16_Converter);
        CONVERT(_PyLong_UInt32_Converter);
        CONVERT(_PyLong_UInt64_Converter);
#endif
        CONVERT(_Py_convert_optional_to_ssize_t);
        CONVERT(_PyEval_SliceIndex);
        CONVERT(_PyEval_SliceIndexNotNone);
    }
}

void run(void) {
    convert_each(edge_integers());
    convert_each(build("(Oiiii)", Py_None, 255, 256, 65535, 65536));
}
