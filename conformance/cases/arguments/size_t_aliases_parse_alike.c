/* Binaries built against older headers call the _SizeT names. */
#include "case.h"

extern int _PyArg_Parse_SizeT(PyObject *, const char *, ...);
extern int _PyArg_ParseTuple_SizeT(PyObject *, const char *, ...);
extern int _PyArg_ParseTupleAndKeywords_SizeT(PyObject *, PyObject *, const char *, char *const *, ...);
extern int _PyArg_VaParse_SizeT(PyObject *, const char *, va_list);
extern int _PyArg_VaParseTupleAndKeywords_SizeT(PyObject *, PyObject *, const char *, char *const *, va_list);

static char *names[] = {"text", NULL};

static int parse_list(int with_keywords, PyObject *args, const char *format, ...) {
    va_list outputs;
    va_start(outputs, format);
    int parsed = with_keywords ? _PyArg_VaParseTupleAndKeywords_SizeT(args, NULL, format, names, outputs)
                               : _PyArg_VaParse_SizeT(args, format, outputs);
    va_end(outputs);
    return parsed;
}

static void attempt(PyObject *args) {
    const char *text;
    Py_ssize_t sizes[5] = {0};
    STATUS(_PyArg_Parse_SizeT(args, "(s#)", &text, sizes));
    STATUS(_PyArg_ParseTuple_SizeT(args, "s#", &text, sizes + 1));
    STATUS(_PyArg_ParseTupleAndKeywords_SizeT(args, NULL, "s#", names, &text, sizes + 2));
    STATUS(parse_list(0, args, "s#", &text, sizes + 3));
    STATUS(parse_list(1, args, "s#", &text, sizes + 4));
    printf("%zd %zd %zd %zd %zd\n", sizes[0], sizes[1], sizes[2], sizes[3], sizes[4]);
    Py_DECREF(args);
}

void run(void) {
    attempt(build("(s)", "text"));
    attempt(build("()"));
    attempt(Py_NewRef(Py_None));
}
