/* repr picks its quotes and escapes what is not printable. ascii escapes all but ASCII. */
#include "strings.h"

void run(void) {
    PyObject *texts[] = {
        STR(""), STR("it's"), STR("\"quoted\""), STR("'both\""), STR("back\\slash"), STR("\t\n\r\0\a\x1f\x7f"),
        STR("\xc2\x80\xc2\xa0\xc2\xad¡é"), STR("é\xe2\x80\xa8"), STR("it's €😀\xed\xa0\x80\xf4\x8f\xbf\xbf"),
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(texts); i++) {
        STORED(PyObject_Repr(texts[i]));
        TAKE(PyObject_ASCII(texts[i]));
    }

    /* Where printability changes, over all of Unicode. */
    int was_printable = 0;
    for (int code = 0x80; code <= SCALED(0x10ffff); code++) {
        PyObject *text = must(PyUnicode_FromOrdinal(code)), *repr = must(PyObject_Repr(text));
        int printable = PyUnicode_GET_LENGTH(repr) == 3;
        if (printable != was_printable) {
            printf(printable ? "%x.." : "%x\n", code);
        }
        was_printable = printable;
        Py_DECREF(repr);
        Py_DECREF(text);
    }
    release_all();
}
