/* A failed Py_BuildValue reports its first error, and still consumes the references given to N. */
#include "samples.h"

static PyObject *noisy(void *text) {
    PENDING();
    return PyErr_Format(PyExc_KeyError, "%s", (char *)text);
}

void run(void) {
    const char *malformed[] = {"(", ")", "i)", "ii)", "(i", "[i)", "(i]", "{i}", "{i", "?", "i?", "(i#)", "i#", "ii#", "#",
                               "&i", "([)]", "i)(", "(i))", "\xc3"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(malformed); i++) {
        printf("%s: ", malformed[i]);
        TAKE(Py_BuildValue(malformed[i], 1, 2));
    }
    TAKE(Py_BuildValue("O", NULL));
    PyErr_SetString(PyExc_ValueError, "from the call that made the argument");
    TAKE(Py_BuildValue("(iN)", 1, NULL));
    TAKE(Py_BuildValue("C", 0x110000));
    TAKE(Py_BuildValue("u", (wchar_t[]){0x110000, 0}));
    TAKE(Py_BuildValue("O&[O&]", noisy, "first", noisy, "second"));

    PyObject *item = build("[]");
    const char *formats[] = {"NsN", "[Ns](N)", "{NsN()}", "{()N}s{()N}", "(Ns)?N", "{NsN}"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        TAKE(Py_BuildValue(formats[i], Py_NewRef(item), "\xff", Py_NewRef(item)));
        REFS(item);
    }
    TAKE(Py_BuildValue("{NiiN}", Py_NewRef(item), 1, 2, Py_NewRef(item)));
    REFS(item);
    Py_DECREF(item);
}
