/* Each unit of Py_BuildValue takes its own C type. */
#include "samples.h"

PyObject *_Py_BuildValue_SizeT(const char *format, ...);
PyObject *_Py_VaBuildValue_SizeT(const char *format, va_list arguments);

static PyObject *through(PyObject *(*builder)(const char *, va_list), const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    PyObject *result = builder(format, arguments);
    va_end(arguments);
    return result;
}

static PyObject *from_text(void *text) {
    return PyUnicode_FromString(text);
}

void run(void) {
    Py_ssize_t two = 2, unknown = -1;
    TAKE(Py_BuildValue(""));
    TAKE(Py_BuildValue("bBhHiI", -300, -300, -70000, -1, INT_MIN, -1));
    TAKE(Py_BuildValue("lkLKn", LONG_MIN, ULONG_MAX, LLONG_MIN, ULLONG_MAX, PY_SSIZE_T_MAX));
    TAKE(Py_BuildValue("ppcCfd", 0, 7, 0x1ff, 0x1f600, 1.5f, 0.1));
    TAKE(Py_BuildValue("szUyu", "\u00e9", "z", "U", "\xff", L"\U0001f600"));
    TAKE(Py_BuildValue("szUyu", NULL, NULL, NULL, NULL, NULL));
    TAKE(Py_BuildValue("s#y#u#z#", "a\0c", two, "abc", unknown, L"abc", two, NULL, two));
    TAKE(Py_BuildValue("O&S&N&", from_text, "O", from_text, "S", from_text, "N"));
    TAKE(Py_BuildValue("()[]{}"));
    TAKE(Py_BuildValue("{s:[i, (i)],\ts:{}}", "a", 1, 2, "b"));
    TAKE(Py_BuildValue(" i ", 1));
    TAKE(Py_BuildValue("(i, ) ,i,", 1, 2));
    TAKE(through(Py_VaBuildValue, "id", 1, 2.0));
    TAKE(through(_Py_VaBuildValue_SizeT, "s#", "abc", two));
    TAKE(_Py_BuildValue_SizeT("s#", "abc", two));

    PyObject *item = build("[]");
    PyObject *tuple = build("OSN", item, item, Py_NewRef(item));
    REFS(item);
    TAKE(tuple);
    REFS(item);
    Py_DECREF(item);
}
