/* simplejson's encoder writes values, and adds a note to an error for each container that it was in. */
#include "simplejson.h"

/* The encoder writes the indent once for each level, however many that is. */
static int is_endless_indent(const char *name, Py_ssize_t position, PyObject *value) {
    int overflow;
    return strcmp(name, "__call__") == 0 && position == 1 && PyLong_Check(value) && PyLong_AsLongAndOverflow(value, &overflow) > INT_MAX;
}

void run(void) {
    PyObject *module = load_simplejson();
    is_fatal = is_endless_indent;
    EACH(name, "encode_basestring", "encode_basestring_ascii") {
        VARY(module, name, "s", "\"caf\xc3\xa9\"\n\xf0\x9f\x90\x8d");
    }
    PyObject *settings = build("[{}NNsssiii{}iiiiOsiiOi]", callback(fail), PyObject_GetAttrString(module, "encode_basestring"), " ",
                               ": ", ",", 1, 0, 0, 0, 1, 1, 53, Py_None, "utf-8", 1, 0, PyExc_ArithmeticError, 1);
    PyObject *arguments = must(PyList_AsTuple(settings));
    PyObject *encoder = must(PyObject_CallMethod(module, "make_encoder", "O", arguments));
    VARY(encoder, "__call__", "{s[idOL]s(s)}i", "z", 1, 2.5, Py_None, 1LL << 60, "a", "text", 0);
    TRY(encoder, "__call__", "{s[i{sO}]}i", "outer", 1, "inner", Py_Ellipsis, 0);
    TRY(encoder, "__call__", "[d]i", NAN, 0);
    TRY(encoder, "__call__", "{(i)i}i", 1, 2, 0);
    TRY(encoder, "__call__", "{iidiOi}i", 1, 2, 1.5, 3, Py_None, 4, 0);
    TRY(encoder, "__call__", "Ni", having("sN", "for_json", callback(echo)), 0);
    TRY(encoder, "__call__", "Ni", having("sN", "_asdict", callback(echo)), 0);
    PyObject *cycle = build("[]");
    PyList_Append(cycle, cycle);
    TRY(encoder, "__call__", "Ni", cycle, 0);
    vary(module, "make_encoder", settings);
    Py_DECREF(encoder);
    Py_DECREF(arguments);
    Py_DECREF(module);
}
