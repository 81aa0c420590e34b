/* A str can be made from code points of any width, surrogates among them. */
#include "strings.h"

void run(void) {
    int ordinals[] = {0, 0x7f, 0x80, 0xff, 0x100, 0xd800, 0xffff, 0x10000, 0x10ffff, 0x110000, -1};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(ordinals); i++) {
        STORED(PyUnicode_FromOrdinal(ordinals[i]));
    }

    Py_UCS1 narrow[] = {'a', 'b', 0xe9};
    Py_UCS2 medium[] = {'a', 'b', 0xe9, 0xd83d, 0xde00};
    Py_UCS4 wide[] = {'a', 'b', 0xe9, 0x20ac, 0x1f600};
    for (Py_ssize_t size = -1; size <= 5; size++) {
        STORED(PyUnicode_FromKindAndData(PyUnicode_1BYTE_KIND, narrow, Py_MIN(size, 3)));
        STORED(PyUnicode_FromKindAndData(PyUnicode_2BYTE_KIND, medium, size));
        STORED(PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, wide, size));
    }
    STORED(PyUnicode_FromKindAndData(3, wide, 1));
    STORED(PyUnicode_FromKindAndData(PyUnicode_2BYTE_KIND, NULL, 0));
}
