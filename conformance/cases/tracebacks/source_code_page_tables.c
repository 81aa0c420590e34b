/* Every high byte of a single-byte code page decodes to its own character, or spoils the file. */
#include "tracebacks.h"

void run(void) {
    const char *pages[] = {"ascii", "latin1", "latin2", "latin3", "latin4", "cyrillic", "arabic", "greek", "hebrew",
                           "latin5", "latin6", "thai", "latin7", "latin8", "latin9", "latin10", "cp874", "cp1250",
                           "cp1251", "cp1252", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp1258", "cp866",
                           "koi8-r", "koi8-u", "mac-roman", "mac-cyrillic", "cp437", "cp850", "cp852", "cp858"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(pages); i++) {
        printf("%s:", pages[i]);
        for (int byte = 0x80; byte <= 0xff; byte++) {
            char source[80];
            write_file("page.py", source, sprintf(source, "# coding: %s\n'%c'\n", pages[i], byte));
            PyObject *line = must(PyErr_ProgramText("page.py", 2));
            printf(" %x", PyUnicode_READ_CHAR(line, 1));
            Py_DECREF(line);
        }
        putchar('\n');
    }
}
