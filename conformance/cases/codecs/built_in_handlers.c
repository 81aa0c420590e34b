/* The built-in handlers, called directly on errors of each kind and range. */
#include "inputs.h"

void run(void) {
    PyObject *text = STR("aé€\xed\xb2\x80😀"), *lone = STR("\xed\xb2\x80\xed\xb3\xbf"), *bytes = BYTES("\xed\xb0\x80\xff\xfe" "a");
    PyObject *errors[32] = {Py_None, keep(call(PyExc_ValueError, "s", "other"))}, **next = errors + 2;
    int ranges[][2] = {
        {0, 1}, {1, 5}, {-4, 99}, {99, 99},
#if PY_MINOR_VERSION >= 14 /* 3.13 computes a negative length for a backward range. */
        {3, 2},
#endif
    };
    EACH(range, ranges) {
        *next++ = keep(call(PyExc_UnicodeEncodeError, "sOiis", "utf-8", text, (*range)[0], (*range)[1], "why"));
        *next++ = keep(call(PyExc_UnicodeDecodeError, "sOiis", "utf-8", bytes, (*range)[0], (*range)[1], "why"));
        *next++ = keep(call(PyExc_UnicodeTranslateError, "Oiis", text, (*range)[0], (*range)[1], "why"));
    }
#if PY_MINOR_VERSION >= 14 /* 3.13 reads before the start of an empty input. */
    *next++ = keep(call(PyExc_UnicodeEncodeError, "ssiis", "utf-8", "", 0, 1, "why"));
    *next++ = keep(call(PyExc_UnicodeDecodeError, "syiis", "utf-8", "", 0, 1, "why"));
#endif
    const char *encodings[] = {"UTF8", "cp65001", "utf_16", "utf-16BE", "utf32le", "utf-32-be", "utf-16-", "utf-9", "ascii"};
    EACH(encoding, encodings) {
        *next++ = keep(call(PyExc_UnicodeEncodeError, "sOiis", *encoding, lone, 0, 2, "why"));
    }
    PyObject *pass = keep(PyCodec_LookupError("surrogatepass")), *escape = keep(PyCodec_LookupError("surrogateescape"));
    for (PyObject **error = errors; error < next; error++) {
        TAKE(PyCodec_StrictErrors(*error));
        TAKE(PyCodec_IgnoreErrors(*error));
        TAKE(PyCodec_ReplaceErrors(*error));
        TAKE(PyCodec_XMLCharRefReplaceErrors(*error));
        TAKE(PyCodec_BackslashReplaceErrors(*error));
        TAKE(PyCodec_NameReplaceErrors(*error));
        TAKE(PyObject_CallOneArg(pass, *error));
        TAKE(PyObject_CallOneArg(escape, *error));
    }
    REFS(errors[2]);
    EACH(name, handlers) {
        TAKE(PyCodec_LookupError(*name));
    }
    TAKE(PyCodec_LookupError("\xff"));
    TAKE(PyObject_CallNoArgs(pass));
    STATUS(keep(PyCodec_LookupError("surrogatepass")) == pass);
    release_all();
}
