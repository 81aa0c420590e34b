/* Strings order by code point, however each is stored. */
#include "strings.h"

void run(void) {
    PyObject *texts[] = {STR(""), STR("a"), STR("ab"), STR("a\0"), STR("aé"), STR("aĀ"), STR("aǿ"), STR("aȀ"), STR("a😀")};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(texts); i++) {
        for (size_t j = 0; j < Py_ARRAY_LENGTH(texts); j++) {
            printf("%2d/", PyUnicode_Compare(texts[i], texts[j]));
#if PY_MINOR_VERSION >= 14 /* PyUnicode_Equal is new in 3.14. */
            printf("%d/", PyUnicode_Equal(texts[i], texts[j]));
#endif
            for (int op = Py_LT; op <= Py_GE; op++) {
                printf("%d", PyObject_RichCompareBool(texts[i], texts[j], op));
            }
        }
        const char *others[] = {"", "a", "ab", "b", "a\xe9", "aé", "a😀"};
        for (size_t j = 0; j < Py_ARRAY_LENGTH(others); j++) {
            printf(" %d/%d", PyUnicode_CompareWithASCIIString(texts[i], others[j]), PyUnicode_EqualToUTF8(texts[i], others[j]));
        }
        printf(" %d\n", PyUnicode_EqualToUTF8AndSize(texts[i], "a\0b", 2));
    }
    PyObject *text = STR("text");
    STATUS(PyUnicode_EqualToUTF8(STR("\xed\xa0\x80"), "\xed\xa0\x80"));
    STATUS(PyUnicode_Compare(text, Py_None));
    STATUS(PyUnicode_Compare(BYTES("text"), text));
#if PY_MINOR_VERSION >= 14 /* PyUnicode_Equal is new in 3.14. */
    STATUS(PyUnicode_Equal(text, Py_None));
    STATUS(PyUnicode_Equal(INT(1), Py_None));
#endif
    TAKE(PyUnicode_RichCompare(text, STR("texts"), Py_LT));
    TAKE(PyUnicode_RichCompare(text, Py_None, Py_EQ));
    TAKE(PyUnicode_RichCompare(Py_None, text, Py_EQ));
    TAKE(PyUnicode_RichCompare(text, text, 9));
    TAKE(PyObject_RichCompare(text, BYTES("text"), Py_EQ));
    TAKE(PyObject_RichCompare(text, INT(1), Py_LT));
    REFS(text);
    release_all();
}
