/* With a _PyArg_Parser, the whole format and the counts are checked before any argument is converted. */
#include "clinic.h"

static _PyArg_Parser *parser;

static PyObject *from_vector(PyObject *Py_UNUSED(self), PyObject *const *arguments, Py_ssize_t count, PyObject *names) {
    const char *a = "-", *b = "-", *c = "-";
    return _PyArg_ParseStackAndKeywords(arguments, count, names, parser, &a, &b, &c) ? build("sss", a, b, c) : NULL;
}

static PyObject *from_tuple(PyObject *Py_UNUSED(self), PyObject *arguments, PyObject *keywords) {
    const char *a = "-", *b = "-", *c = "-";
    return _PyArg_ParseTupleAndKeywordsFast(arguments, keywords, parser, &a, &b, &c) ? build("sss", a, b, c) : NULL;
}

void run(void) {
    const char *formats[] = {"sss", "s|ss:f", "s|s$s", "ss$s:f", "ss|$s", "y|$ss", "|$sss:f", "s|ss;custom text"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        for (size_t unnamed = 0; unnamed < Py_ARRAY_LENGTH(parameter_lists); unnamed++) {
            printf("%s with %zu unnamed\n", formats[i], unnamed);
            parser = new_parser(formats[i], NULL, parameter_lists[unnamed]);
            CALL_IN_EVERY_WAY(from_vector, METH_FASTCALL | METH_KEYWORDS);
            CALL_IN_EVERY_WAY(from_tuple, METH_VARARGS | METH_KEYWORDS);
        }
    }
    const char *malformed[] = {"|s|ss", "s$s|s", "|s$s$s", "|ss", "|ssss", "|ss?", "|s(ss"};
    PyObject *empty = build("()");
    for (size_t i = 0; i < Py_ARRAY_LENGTH(malformed); i++) {
        case_status(malformed[i], _PyArg_ParseTupleAndKeywordsFast(empty, NULL, new_parser(malformed[i], NULL, parameter_lists[0])));
    }
    STATUS(_PyArg_ParseStackAndKeywords(NULL, 0, NULL, new_parser("|ss", NULL, (const char *[]){"first", "", NULL})));
    STATUS(_PyArg_ParseStackAndKeywords(NULL, 0, Py_None, parser));
    STATUS(_PyArg_ParseStackAndKeywords(NULL, 0, NULL, NULL));
    STATUS(_PyArg_ParseTupleAndKeywordsFast(Py_None, NULL, parser));
    STATUS(_PyArg_ParseTupleAndKeywordsFast(empty, empty, parser));
    Py_DECREF(empty);
}
