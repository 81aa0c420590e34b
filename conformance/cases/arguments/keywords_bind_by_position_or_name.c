/* Parameters may be required, optional, keyword-only or positional-only, and each misuse has its message. */
#include "case.h"

static int parse_list(PyObject *args, PyObject *keywords, const char *format, char **names, ...) {
    va_list outputs;
    va_start(outputs, names);
    int parsed = PyArg_VaParseTupleAndKeywords(args, keywords, format, names, outputs);
    va_end(outputs);
    return parsed;
}

static void attempt(const char *format, char **names) {
    PyObject *calls = build("[((){}) ((s){}) ((ss){}) ((sss){}) ((ssss){}) ((){ss}) ((s){ss}) ((s){ss}) ((s){ss})"
                            " ((s){si}) ((s){ii}) ((){ssssssss}) ((s){ss}) ((ss){ss})]",
                            "a", "a", "b", "a", "b", "c", "a", "b", "c", "d", "first", "k", "a", "first", "k", "a",
                            "third", "k", "a", "secnod", "k", "a", "second", 1, "a", 1, 1, "a", "", "b", "", "c", "",
                            "d", "", "a", "", "k", "a", "b", "third", "k");
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(calls); i++) {
        PyObject *pair = PyList_GET_ITEM(calls, i);
        const char *a = "-", *b = "-", *c = "-";
        case_show(format, pair);
        int parsed = parse_list(PyTuple_GET_ITEM(pair, 0), PyTuple_GET_ITEM(pair, 1), format, names, &a, &b, &c);
        printf("  %s %s %s", a, b, c);
        case_status(" parsed", parsed);
    }
    Py_DECREF(calls);
}

void run(void) {
    char *named[] = {"first", "second", "third", NULL}, *one_unnamed[] = {"", "second", "third", NULL};
    char *two_unnamed[] = {"", "", "third", NULL}, *gap[] = {"first", "", "third", NULL};
    const char *formats[] = {"sss", "s|ss:f", "s|s$s", "ss$s:f", "|$sss:f", "s|ss;custom: text"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        attempt(formats[i], named);
        attempt(formats[i], one_unnamed);
        attempt(formats[i], two_unnamed);
    }
    PyObject *args = build("()");
    STATUS(PyArg_ParseTupleAndKeywords(args, NULL, "|sss", gap));
    STATUS(PyArg_ParseTupleAndKeywords(Py_None, NULL, "", named));
    STATUS(PyArg_ParseTupleAndKeywords(args, args, "", named));
    STATUS(parse_list(NULL, NULL, "", named));
    STATUS(PyArg_ParseTupleAndKeywords(args, NULL, NULL, named));
    STATUS(PyArg_ParseTupleAndKeywords(args, NULL, "", NULL));
    Py_DECREF(args);
}
