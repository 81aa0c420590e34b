/* A PyUnicodeWriter widens as it goes, and a write that fails adds nothing. */
/* Not on 3.13: PyUnicodeWriter is new in 3.14. */
#include "strings.h"

void run(void) {
    STATUS(PyUnicodeWriter_Create(-1) == NULL);
    STATUS(PyUnicodeWriter_Create(PY_SSIZE_T_MAX) == NULL);
    STORED(PyUnicodeWriter_Finish(PyUnicodeWriter_Create(0)));
    STORED(PyUnicodeWriter_Finish(PyUnicodeWriter_Create(9)));
    PyUnicodeWriter_Discard(PyUnicodeWriter_Create(9));
    PyUnicodeWriter_Discard(NULL);

    PyObject *list = keep(build("[s]", "x")), *text = STR("a\xe2\x82\xac" "cd");
    PyUnicodeWriter *writer = PyUnicodeWriter_Create(2);
    STATUS(PyUnicodeWriter_WriteASCII(writer, "ab", -1));
    STATUS(PyUnicodeWriter_WriteASCII(writer, "c\0de", 3));
    STATUS(PyUnicodeWriter_WriteUTF8(writer, "\xc3\xa9", -1));
    STATUS(PyUnicodeWriter_WriteUTF8(writer, "lost\xff", 5));
    STATUS(PyUnicodeWriter_WriteChar(writer, 0xD800));
    STATUS(PyUnicodeWriter_WriteChar(writer, 0x110000));
    STATUS(PyUnicodeWriter_WriteWideChar(writer, L"w\U0001F600", -1));
    STATUS(PyUnicodeWriter_WriteWideChar(writer, (wchar_t[]){'x', 0x110000}, 2));
    STATUS(PyUnicodeWriter_WriteUCS4(writer, (Py_UCS4[]){'u', 0x100}, 2));
    STATUS(PyUnicodeWriter_WriteUCS4(writer, (Py_UCS4[]){'u'}, -1));
    STATUS(PyUnicodeWriter_WriteStr(writer, list));
    STATUS(PyUnicodeWriter_WriteRepr(writer, text));
    STATUS(PyUnicodeWriter_Format(writer, "<%d %R>", 7, list));
    STATUS(PyUnicodeWriter_Format(writer, "lost %c", 0x110000));
    STATUS(PyUnicodeWriter_WriteSubstring(writer, text, 1, 3));
    STATUS(PyUnicodeWriter_WriteSubstring(writer, text, -1, 3));
    STATUS(PyUnicodeWriter_WriteSubstring(writer, text, 3, 2));
    STATUS(PyUnicodeWriter_WriteSubstring(writer, text, 0, 5));
    STATUS(PyUnicodeWriter_WriteSubstring(writer, list, 0, 0));

    Py_ssize_t consumed = -1;
    STATUS(PyUnicodeWriter_DecodeUTF8Stateful(writer, "s\xe2\x82", -1, NULL, &consumed));
    SHOW_INT(consumed);
    STATUS(PyUnicodeWriter_DecodeUTF8Stateful(writer, "lost\xff", -1, NULL, &consumed));
    SHOW_INT(consumed);
    STATUS(PyUnicodeWriter_DecodeUTF8Stateful(writer, "r\xe2\x82", 3, "replace", NULL));
    STORED(PyUnicodeWriter_Finish(writer));
    REFS(list);
    REFS(text);

    writer = PyUnicodeWriter_Create(0);
    STATUS(PyUnicodeWriter_WriteSubstring(writer, text, 2, 4));
    STORED(PyUnicodeWriter_Finish(writer));
    release_all();
}
