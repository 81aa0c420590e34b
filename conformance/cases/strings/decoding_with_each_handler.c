/* A handler decides what stands for bytes that cannot be decoded, and is looked up only when needed. */
#include "codecs.h"

void run(void) {
    for (size_t h = 0; h < Py_ARRAY_LENGTH(handlers); h++) {
        const char *errors = handlers[h];
        SHOW_TEXT(errors);
        TAKE(PyUnicode_DecodeUTF8("fine é", 7, errors));
        TAKE(PyUnicode_DecodeUTF8("a\xff\xfe" "b\xe2\x82", 6, errors));
        TAKE(PyUnicode_DecodeUTF8("\xf0\x9f\x98z", 4, errors));
        TAKE(PyUnicode_DecodeUTF8("\xed\xa0\xbd\xed\xb8\x80", 6, errors));
        TAKE(PyUnicode_DecodeUTF8("\xed\xa0\x80\xed\xa0", 5, errors));
        TAKE(PyUnicode_DecodeASCII("fine", 4, errors));
        TAKE(PyUnicode_DecodeASCII("a\xc3\xa9z", 4, errors));
        TAKE(PyUnicode_DecodeASCII("\xed\xa0\x80", 3, errors));
        TAKE(PyUnicode_DecodeLatin1("a\xe9\xff", 3, errors));
    }
    STORED(PyUnicode_DecodeUTF8("a\xff", 2, "ignore"));
    TAKE(PyUnicode_DecodeUTF8("a", -1, NULL));
    TAKE(PyUnicode_DecodeASCII("a", -1, NULL));
    TAKE(PyUnicode_FromWideChar(L"a", -2));
    STORED(PyUnicode_DecodeASCII(NULL, 0, NULL));
    STORED(PyUnicode_DecodeLatin1("\xe9", 1, NULL));
    STORED(PyUnicode_DecodeLatin1("ab", 2, NULL));
}
