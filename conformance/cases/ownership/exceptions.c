/* Who owns the references to exception classes, and to the parts of an exception. */
#include "counts.h"

extern void _PyTraceback_Add(const char *function, const char *file, int line);

void run(void) {
    NEW(PyErr_NewException("app.Error", NULL, NULL));
    NEW(PyErr_NewExceptionWithDoc("app.Error", "Went wrong.", NULL, NULL));

    PyErr_SetString(PyExc_ValueError, "some text");
    _PyTraceback_Add("function", "file.c", 1);
    PyObject *error = PyErr_GetRaisedException(), *earlier = call(PyExc_KeyError, "i", 2);
    NEW(PyException_GetArgs(error));
    NEW(PyException_GetTraceback(error));
    STEALS(earlier, PyException_SetCause(error, earlier));
    STEALS(earlier, PyException_SetContext(error, earlier));
    NEW(PyException_GetCause(error));
    NEW(PyException_GetContext(error));
    PyObject *outcomes = build("[O]", earlier);
    NEW(PyUnstable_Exc_PrepReraiseStar(error, outcomes));

    PyObject *decoding = must(PyUnicodeDecodeError_Create("utf-8", "ab\xff", 3, 2, 3, "a reason"));
    REFS(decoding);
    NEW(PyUnicodeDecodeError_GetEncoding(decoding));
    NEW(PyUnicodeDecodeError_GetObject(decoding));
    NEW(PyUnicodeDecodeError_GetReason(decoding));
    PyObject *encoding = call(PyExc_UnicodeEncodeError, "ssiis", "utf-8", "some text", 0, 1, "a reason");
    NEW(PyUnicodeEncodeError_GetEncoding(encoding));
    NEW(PyUnicodeEncodeError_GetObject(encoding));
    NEW(PyUnicodeEncodeError_GetReason(encoding));
    PyObject *translating = call(PyExc_UnicodeTranslateError, "siis", "some text", 0, 1, "a reason");
    NEW(PyUnicodeTranslateError_GetObject(translating));
    NEW(PyUnicodeTranslateError_GetReason(translating));
    RELEASE(error, earlier, outcomes, decoding, encoding, translating);
}
