/* simplejson's scanner calls its hooks, and raises an exception class that it imported. */
#include "simplejson.h"

static PyObject *context(PyObject *hook) {
    return having("sssOsNsOsOsOsOsN", "encoding", "utf-8", "strict", Py_True, "object_hook", hook, "object_pairs_hook", Py_None,
                  "array_hook", Py_None, "parse_float", &PyFloat_Type, "parse_int", &PyLong_Type, "parse_constant", callback(echo));
}

void run(void) {
    PyObject *module = load_simplejson();
    VARY(module, "scanstring", "sizi", "\"caf\\u00e9\\n\\ud83d\\udc0d\" rest", 1, NULL, 1);
    VARY(module, "make_scanner", "N", context(Py_None));
    PyObject *scanner = method(module, "make_scanner", "N", context(callback(echo)));
    VARY(scanner, "__call__", "si", " [1]", 1);
    EACH(document, "{\"a\": [1, -2.5e3, true, null, NaN, 123456789012345678901234567890]}", "", "[", "[1,]", "[1 2]", "{1: 2}",
         "{\"a\" 1}", "{\"a\": 1,}", "{\"a\": 1 2}", "\"open", "\"\\x\"", "\"\\u12\"", "\"\x01\"") {
        TRY(scanner, "__call__", "si", document, 0);
    }
    EACH(opening, "[", "{\"a\":") {
        PyObject *level = build("s", opening);
        run_out_of_stack(scanner, PySequence_Repeat(level, 500000));
        Py_DECREF(level);
    }
    Py_SETREF(scanner, method(module, "make_scanner", "N", context(callback(fail))));
    TRY(scanner, "__call__", "si", "[{}]", 0);
    Py_DECREF(scanner);
    Py_DECREF(module);
}
