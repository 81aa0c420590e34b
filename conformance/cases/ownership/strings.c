/* Who owns the references to strs. */
#include "counts.h"

static PyObject *format(const char *text, ...) {
    va_list arguments;
    va_start(arguments, text);
    PyObject *result = PyUnicode_FromFormatV(text, arguments);
    va_end(arguments);
    return result;
}

void run(void) {
    PyObject *text = build("s", "some text"), *tail = build("s", "text"), *items = build("(OO)", text, tail);
    NEW(PyUnicode_FromString("some text"));
    NEW(PyUnicode_FromStringAndSize("some text", 6));
    NEW(PyUnicode_FromFormat("some %s", "text"));
    NEW(format("some %s", "text"));
    NEW(PyUnicode_FromOrdinal(0x20AC));
    NEW(PyUnicode_FromKindAndData(PyUnicode_1BYTE_KIND, "some text", 6));
    NEW(PyUnicode_FromWideChar(L"some text", 6));
    NEW(PyUnicode_FromObject(text));
    NEW(PyUnicode_New(6, 127));
    NEW(PyUnicode_Substring(text, 1, 6));
    NEW(PyUnicode_Concat(text, tail));
    NEW(PyUnicode_Join(tail, items));
    PyObject *pattern = build("s", "%s and %s");
    NEW(PyUnicode_Format(pattern, items));
    NEW(PyUnicode_Split(text, NULL, -1));
    NEW(PyUnicode_RSplit(text, NULL, -1));
    NEW(PyUnicode_Partition(text, tail));
    NEW(PyUnicode_RPartition(text, tail));
    NEW(PyUnicode_Splitlines(text, 0));
    NEW(PyUnicode_Replace(text, tail, text, -1));
    REPLACES(text, PyUnicode_Append(&out, tail));
    REPLACES(text, PyUnicode_Resize(&out, 4));
    STEALS(tail, REPLACES(text, PyUnicode_AppendAndDel(&out, tail)));

    PyObject *interned = must(PyUnicode_InternFromString("some text"));
    REFS(interned);
    REPLACES(text, PyUnicode_InternInPlace(&out));
    RELEASE(text, tail, items, pattern, interned);
}
