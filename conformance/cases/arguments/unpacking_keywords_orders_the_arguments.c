/* _PyArg_UnpackKeywords lends each argument at its parameter's index, for every shape of signature. */
#include "clinic.h"

#if PY_MINOR_VERSION >= 14 /* before, another function served those that take *args */
#define WITH_REST(...) __VA_ARGS__,
#else
#define WITH_REST(...)
#endif

extern PyObject *const *_PyArg_UnpackKeywords(PyObject *const *, Py_ssize_t, PyObject *, PyObject *, _PyArg_Parser *, int, int, int,
                                              WITH_REST(int) PyObject **);

static _PyArg_Parser *parser;
static const struct {
    int least, most, required_keywords, takes_rest;
} arities[] = {{3, 3, 0, 0}, {1, 3, 0, 0}, {0, 2, 0, 0}, {2, 2, 1, 0}, {1, 2, 1, 0}, {0, 0, 2, 0}, {2, 2, 0, 1}, {1, 2, 1, 1}}, *arity;

static PyObject *unpack(PyObject *const *arguments, Py_ssize_t count, PyObject *keywords, PyObject *names) {
    PyObject *buffer[] = {Py_Ellipsis, Py_Ellipsis, Py_Ellipsis};
    PyObject *const *ordered = _PyArg_UnpackKeywords(arguments, count, keywords, names, parser, arity->least, arity->most,
                                                     arity->required_keywords, WITH_REST(arity->takes_rest) buffer);
    if (ordered != buffer) {
        return ordered ? build("s", ordered == arguments ? "unchanged" : "elsewhere") : NULL;
    }
    return build("OOO", buffer[0] ? buffer[0] : Py_None, buffer[1] ? buffer[1] : Py_None, buffer[2] ? buffer[2] : Py_None);
}

static PyObject *from_vector(PyObject *Py_UNUSED(self), PyObject *const *arguments, Py_ssize_t count, PyObject *names) {
    return unpack(count || names ? arguments : NULL, count, NULL, names);
}

static PyObject *from_tuple(PyObject *Py_UNUSED(self), PyObject *arguments, PyObject *keywords) {
    return unpack(((PyTupleObject *)arguments)->ob_item, PyTuple_GET_SIZE(arguments), keywords, NULL);
}

void run(void) {
    for (arity = arities; arity < arities + Py_ARRAY_LENGTH(arities); arity++) {
        for (int unnamed = 0; unnamed <= Py_MIN(2, arity->most); unnamed++) {
            printf("from %d to %d, %d keywords, rest %d, %d unnamed\n", arity->least, arity->most, arity->required_keywords, arity->takes_rest, unnamed);
            parser = new_parser(NULL, unnamed == 1 ? NULL : "f", parameter_lists[unnamed]);
            CALL_IN_EVERY_WAY(from_vector, METH_FASTCALL | METH_KEYWORDS);
            CALL_IN_EVERY_WAY(from_tuple, METH_VARARGS | METH_KEYWORDS);
        }
    }
    arity = arities;
    PyObject *list = build("[]"), *names = build("(s)", "third");
    Py_XDECREF(unpack((PyObject *[]){list, list, list}, 2, NULL, names));
    REFS(list);
    TAKE(unpack(NULL, 0, NULL, list));
    parser = NULL;
    TAKE(unpack(NULL, 0, NULL, NULL));
    Py_DECREF(names);
    Py_DECREF(list);
}
