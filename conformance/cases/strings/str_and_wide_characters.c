/* A wchar_t is one code point, on the way in and on the way out. */
#include "strings.h"

void run(void) {
    const wchar_t surrogates[] = {0xd83d, 0xde00, 0}, too_large[] = {'a', 0x110000, 0x120000, 0};
    STORED(PyUnicode_FromWideChar(L"aé€😀", -1));
    STORED(PyUnicode_FromWideChar(L"aé€😀", 2));
    STORED(PyUnicode_FromWideChar(L"a\0b", 3));
    STORED(PyUnicode_FromWideChar(L"é", 1));
    STORED(PyUnicode_FromWideChar(surrogates, -1));
    STORED(PyUnicode_FromWideChar(too_large, -1));
    STORED(PyUnicode_FromWideChar(NULL, 0));
    STORED(PyUnicode_FromWideChar(NULL, 1));

    PyObject *text = STR("aé😀");
    STATUS(PyUnicode_AsWideChar(text, NULL, 0));
    for (Py_ssize_t size = 0; size <= 5; size++) {
        wchar_t buffer[] = L"?????";
        STATUS(PyUnicode_AsWideChar(text, buffer, size));
        TAKE(PyUnicode_FromWideChar(buffer, 5));
    }
    STATUS(PyUnicode_AsWideChar(Py_None, NULL, 0));
    STATUS(PyUnicode_AsWideChar(NULL, NULL, 0));

    Py_ssize_t size = 99;
    wchar_t *copy = PyUnicode_AsWideCharString(STR("a\0é"), &size);
    TAKE(PyUnicode_FromWideChar(copy, size + 1));
    PyMem_Free(copy);
    copy = PyUnicode_AsWideCharString(text, NULL);
    TAKE(PyUnicode_FromWideChar(copy, -1));
    PyMem_Free(copy);
    STATUS(PyUnicode_AsWideCharString(STR("a\0é"), NULL) == NULL);
    STATUS(PyUnicode_AsWideCharString(Py_None, &size) == NULL);
    STATUS(PyUnicode_AsWideCharString(NULL, &size) == NULL);
    SHOW_INT(size);
    release_all();
}
