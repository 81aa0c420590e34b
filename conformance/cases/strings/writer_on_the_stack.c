/* The private _PyUnicodeWriter takes calls and direct stores alike, and passes a lone str through. */
#include "strings.h"

void run(void) {
    PyObject *text = STR("caf\xc3\xa9");
    _PyUnicodeWriter writer;

    _PyUnicodeWriter_Init(&writer);
    STORED(_PyUnicodeWriter_Finish(&writer));

    _PyUnicodeWriter_Init(&writer);
    STATUS(_PyUnicodeWriter_WriteStr(&writer, text));
    REFS(text);
    STORED(_PyUnicodeWriter_Finish(&writer));

    _PyUnicodeWriter_Init(&writer);
    STATUS(_PyUnicodeWriter_WriteStr(&writer, text));
    STATUS(_PyUnicodeWriter_WriteChar(&writer, '!'));
    REFS(text);
    STATUS(_PyUnicodeWriter_WriteSubstring(&writer, text, 1, 3));
    STATUS(_PyUnicodeWriter_WriteASCIIString(&writer, "ascii", -1));
    STATUS(_PyUnicodeWriter_WriteLatin1String(&writer, "\xff\xfe", 1));
    STATUS(_PyUnicodeWriter_PrepareKind(&writer, PyUnicode_2BYTE_KIND));
    SHOW_INT(writer.kind);
    int prepared = _PyUnicodeWriter_Prepare(&writer, 3, 0x1F602u);
    STATUS(prepared);
    if (prepared < 0) {
        exit(CASE_BROKEN);
    }
    for (Py_UCS4 face = 0x1F600; face <= 0x1F602; face++) {
        PyUnicode_WRITE(writer.kind, writer.data, writer.pos++, face);
    }
    SHOW_INT(writer.maxchar);
    writer.pos--;
    STORED(_PyUnicodeWriter_Finish(&writer));
    _PyUnicodeWriter_Dealloc(&writer);

    _PyUnicodeWriter_Init(&writer);
    writer.min_length = 50;
    writer.overallocate = 1;
    STATUS(_PyUnicodeWriter_WriteStr(&writer, text));
    SHOW_INT(writer.size);
    STATUS(_PyUnicodeWriter_Prepare(&writer, PY_SSIZE_T_MAX, 0x7Fu));
    _PyUnicodeWriter_Dealloc(&writer);
    REFS(text);
    release_all();
}
