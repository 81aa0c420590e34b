/* Who owns the references to bytes, and to what encoding and decoding make. */
#include "counts.h"

static PyObject *format(const char *text, ...) {
    va_list arguments;
    va_start(arguments, text);
    PyObject *result = PyBytes_FromFormatV(text, arguments);
    va_end(arguments);
    return result;
}

static void convert(PyObject *text, PyObject *bytes) {
    Py_ssize_t consumed;
    NEW(PyUnicode_Decode("some text", 6, "ascii", NULL));
    NEW(PyUnicode_FromEncodedObject(bytes, "ascii", NULL));
    NEW(PyUnicode_DecodeUTF8("some text", 6, NULL));
    NEW(PyUnicode_DecodeUTF8Stateful("some text", 6, NULL, &consumed));
    NEW(PyUnicode_DecodeASCII("some text", 6, NULL));
    NEW(PyUnicode_DecodeLatin1("some text", 6, NULL));
    NEW(PyUnicode_DecodeFSDefault("some text"));
    NEW(PyUnicode_DecodeFSDefaultAndSize("some text", 6));
    NEW(PyUnicode_DecodeLocale("some text", NULL));
    NEW(PyUnicode_AsEncodedString(text, "ascii", NULL));
    NEW(PyUnicode_AsUTF8String(text));
    NEW(PyUnicode_AsASCIIString(text));
    NEW(PyUnicode_AsLatin1String(text));
    NEW(PyUnicode_EncodeFSDefault(text));
}

void run(void) {
    PyObject *text = build("s", "some text"), *bytes = build("y", "some bytes"), *tail = build("y", "a tail");
    convert(text, bytes);
    NEW(PyBytes_FromString("some bytes"));
    NEW(PyBytes_FromStringAndSize("some bytes", 6));
    NEW(PyBytes_FromFormat("some %s", "bytes"));
    NEW(format("some %s", "bytes"));
    NEW(PyBytes_FromObject(bytes));
    NEW(PyObject_Bytes(bytes));
    NEW(PyOS_FSPath(bytes));
#if PY_MINOR_VERSION >= 14 /* PyBytes_Join is new in 3.14. */
    PyObject *items = build("(OO)", bytes, bytes);
    NEW(PyBytes_Join(tail, items));
    Py_DECREF(items);
#endif
    REPLACES(bytes, PyBytes_Concat(&out, tail));
    STEALS(tail, REPLACES(bytes, PyBytes_ConcatAndDel(&out, tail)));
    REPLACES(bytes, _PyBytes_Resize(&out, 4));
    RELEASE(text, bytes, tail);
}
