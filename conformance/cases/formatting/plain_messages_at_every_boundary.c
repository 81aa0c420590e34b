/* The commonest conversions give the same message at every digit count, length and kind of text. */
#include "case.h"

static void show_message(void) {
    PyObject *error = PyErr_GetRaisedException(), *message = must(PyObject_Str(error));
    puts(PyUnicode_AsUTF8(message));
    Py_DECREF(message);
    Py_DECREF(error);
}

#define SHOW_FORMAT(...) (PyErr_Format(PyExc_ValueError, __VA_ARGS__), show_message())

void run(void) {
    size_t power = 1;
    for (int digits = 1; digits <= 20; digits++, power *= 10) {
        size_t mixed = power + power / 81 * 10;
        SHOW_FORMAT("%zu %zu %zu %zd %ld %d %u", power - 1, power, mixed, (Py_ssize_t)-mixed, (long)mixed, (int)mixed, (unsigned)mixed);
    }
    SHOW_FORMAT("%zd %zd %zu %d %i %u", PY_SSIZE_T_MIN, PY_SSIZE_T_MAX, SIZE_MAX, INT_MIN, INT_MAX, UINT_MAX);

    char text[1100];
    for (size_t i = 0; i < sizeof text; i++) {
        text[i] = (char)('a' + i % 23);
    }
    for (size_t length = 0; length < 1040; length += length == 40 ? 950 : 1) {
        char after = text[length];
        text[length] = '\0';
        SHOW_FORMAT("%s%d|%.7s", text, -12345, text);
        text[length] = after;
    }
    SHOW_FORMAT("%d %s", 1, "caf\xc3\xa9 and more text than one chunk");
    SHOW_FORMAT("%d %.4s", 2, "caf\xc3\xa9");
    SHOW_FORMAT("%d %s", 3, "more text than one chunk \xff");
    SHOW_FORMAT("%d caf\xc3\xa9", 4);

    const char *quoted[] = {"", "plain", "it's", "\"quoted\"", "back\\slash", "tab\t", "\x7f", "caf\xc3\xa9"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(quoted); i++) {
        PyObject *string = build("s", quoted[i]);
        SHOW_FORMAT("%d %R", 5, string);
        Py_DECREF(string);
    }
}
