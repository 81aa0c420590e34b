/* bitstruct packs and unpacks each type of field, and refuses formats and values that do not fit. */
#include "probing.h"

void run(void) {
    PyObject *module = load("bitstruct.c"), *names = build("[ss]", "a", "b");
    VARY(module, "pack", "siidOsy", "u4s4f32b1p7t16r8", 3, -2, 1.5, Py_True, "ab", "c");
    VARY(module, "unpack", "syi", "u4s4f16b1P7t16r8", "\x3e\x3c\x01\x80\xc3\xa9z", 0);
    TRY(module, "unpack", "sy", "t8", "\xff");
    TRY(module, "pack", "sd", "f16", 1e9);
    EACH(format, "u0", "u65", "s65", "f8", "b65", "t7", "r7", "x1", "u", "u99999999999", "f64u64s64") {
        TRY(module, "calcsize", "s", format);
    }
    VARY(module, "pack_into", "sNii", "u4", PyByteArray_FromStringAndSize("ab", 2), 4, 15);
    VARY(module, "unpack_from", "syi", "u4", "ab", 4);
    VARY(module, "pack_dict", "sO{sisi}", "u4u4", names, "a", 1, "b", 2);
    VARY(module, "unpack_dict", "sOy", "u4u4", names, "a");
    VARY(module, "byteswap", "sy", "12", "abc");
    VARY(module, "compile", "sO", "u4u4", names);
    PyObject *compiled = method(module, "compile", "s", "u4s4");
    VARY(compiled, "pack", "ii", 1, -1);
    VARY(compiled, "unpack", "y", "a");
    VARY(compiled, "__setstate__", "N", method(compiled, "__getstate__", ""));
    TRY(compiled, "__setstate__", "{sssi}", "format", "u1", "_pickle_version", 99);
    TRY(compiled, "__setstate__", "{si}", "_pickle_version", 1);
    Py_SETREF(compiled, method(module, "compile", "sO", "u4s4", names));
    TRY(compiled, "__setstate__", "{sssi}", "format", "u1", "_pickle_version", 1);
    TRY(module, "calcsize", "s", "p2000000000p2000000000");
    TRY(compiled, "__copy__", "");
    Py_DECREF(compiled);
    Py_DECREF(names);
    Py_DECREF(module);
}
