/* Who owns the references to what the rarer codecs and the error handlers make. */
#include "counts.h"

extern PyObject *_PyUnicode_EncodeUTF16(PyObject *, const char *, int);
extern PyObject *_PyUnicode_EncodeUTF32(PyObject *, const char *, int);

static void handle_errors(void) {
    PyObject *error = call(PyExc_UnicodeEncodeError, "ssiis", "ascii", "caf\xc3\xa9", 3, 4, "a reason");
    NEW(PyCodec_IgnoreErrors(error));
    NEW(PyCodec_ReplaceErrors(error));
    NEW(PyCodec_XMLCharRefReplaceErrors(error));
    NEW(PyCodec_BackslashReplaceErrors(error));
    NEW(PyCodec_NameReplaceErrors(error));
    PyObject *handler = must(PyCFunction_New(&list_maker, NULL));
    PyCodec_RegisterError("own", handler);
    NEW(PyCodec_LookupError("own"));
    RELEASE(error, handler);
}

void run(void) {
    PyObject *text = build("s", "aa"), *bytes = build("y", "aa"), *table = build("{ii}", 'a', 'b');
    Py_ssize_t consumed;
    NEW(PyCodec_Encode(text, "ascii", NULL));
    NEW(PyCodec_Decode(bytes, "ascii", NULL));
    NEW(PyUnicode_DecodeLocaleAndSize("aa", 2, NULL));
    NEW(PyUnicode_DecodeUTF7("aa", 2, NULL));
    NEW(PyUnicode_DecodeUTF7Stateful("aa", 2, NULL, &consumed));
    NEW(PyUnicode_DecodeUTF16("a\0a\0", 4, NULL, NULL));
    NEW(PyUnicode_DecodeUTF16Stateful("a\0a\0", 4, NULL, NULL, &consumed));
    NEW(PyUnicode_DecodeUTF32("a\0\0\0a\0\0\0", 8, NULL, NULL));
    NEW(PyUnicode_DecodeUTF32Stateful("a\0\0\0a\0\0\0", 8, NULL, NULL, &consumed));
    NEW(PyUnicode_DecodeUnicodeEscape("aa", 2, NULL));
    NEW(PyUnicode_DecodeRawUnicodeEscape("aa", 2, NULL));
    NEW(PyUnicode_DecodeCharmap("aa", 2, table, NULL));
    NEW(PyBytes_DecodeEscape("aa", 2, NULL, 0, NULL));
    NEW(PyUnicode_EncodeLocale(text, NULL));
    NEW(PyUnicode_AsUTF16String(text));
    NEW(PyUnicode_AsUTF32String(text));
    NEW(_PyUnicode_EncodeUTF16(text, NULL, 0));
    NEW(_PyUnicode_EncodeUTF32(text, NULL, 0));
    NEW(PyUnicode_AsUnicodeEscapeString(text));
    NEW(PyUnicode_AsRawUnicodeEscapeString(text));
    NEW(PyUnicode_AsCharmapString(text, table));
    NEW(PyUnicode_Translate(text, table, NULL));
    handle_errors();
    RELEASE(text, bytes, table);
}
