/* The message is copied whole during the call, wherever it lies and whatever surrounds it. */
#include "case.h"
#include <sys/mman.h>

static int survives(char *message, size_t length, const char *ending) {
    char expected[2200];
    for (size_t i = 0; i < length; i++) {
        expected[i] = (char)('a' + (i + length) % 26);
    }
    strcpy(expected + length, ending);
    strcpy(message, expected);
    PyErr_SetString(PyExc_ValueError, message);
    memset(message, '\xff', strlen(expected) + 1);

    PyObject *error = PyErr_GetRaisedException();
    PyObject *text = must(PyObject_Str(error));
    int is_same = strcmp(PyUnicode_AsUTF8(text), expected) == 0;
    Py_DECREF(text);
    Py_DECREF(error);
    return is_same;
}

void run(void) {
    enum { PAGE = 4096 };
    char *pages = mmap(NULL, 3 * PAGE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    char *page = pages + PAGE;
    mprotect(page, PAGE, PROT_READ | PROT_WRITE);
    int intact = 0;
    for (size_t length = 0; length < 2100; length += length % 1000 < 50 ? 1 : 50) {
        for (size_t offset = 0; offset < 17; offset++) {
            memset(page, offset % 2 ? 0 : '\xff', PAGE);
            intact += survives(page + offset, length, "");
            intact += survives(page + offset, length, "\xc3\xa9");
        }
        intact += survives(page + PAGE - length - 1, length, "");
    }
    SHOW_INT(intact);
    munmap(pages, 3 * PAGE);
}
