/* A handler decides what stands for a run of characters that cannot be encoded. */
#include "codecs.h"

void run(void) {
    const char *encodings[] = {"utf-8", "ascii", "latin-1"};
    PyObject *texts[] = {
        STR("fine"), STR("aé€😀zÿ"), STR("a\xed\xb2\x80\xed\xb3\xbfz"),
        STR("\xed\xb2\x80\xed\xa0\x80\xed\xb2\x81€"), STR("é\xed\xb1\xbf"),
    };
    for (size_t h = 0; h < Py_ARRAY_LENGTH(handlers); h++) {
        SHOW_TEXT(handlers[h]);
        for (size_t e = 0; e < Py_ARRAY_LENGTH(encodings); e++) {
            for (size_t t = 0; t < Py_ARRAY_LENGTH(texts); t++) {
                case_take(encodings[e], PyUnicode_AsEncodedString(texts[t], encodings[e], handlers[h]));
            }
        }
    }
    for (size_t t = 0; t < Py_ARRAY_LENGTH(texts); t++) {
        TAKE(PyUnicode_AsASCIIString(texts[t]));
        TAKE(PyUnicode_AsLatin1String(texts[t]));
        REFS(texts[t]);
    }
    TAKE(PyUnicode_AsASCIIString(Py_None));
    TAKE(PyUnicode_AsLatin1String(Py_None));
    TAKE(PyUnicode_AsEncodedString(Py_None, NULL, NULL));
    release_all();
}
