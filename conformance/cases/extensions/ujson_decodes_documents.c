/* ujson decodes documents, and raises its own ValueError for each way that one can be malformed. */
#include "ujson.h"

static PyObject *read_array(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    return build("s", "[1, 2]");
}

void run(void) {
    PyObject *module = load_ujson();
    ATTR(PyDict_GetItemString(PyModule_GetDict(module), "JSONDecodeError"), "__mro__");
    EACH(document, "{\"a\": [1, -2.5e3, true, false, null], \"b\": {}}", "\"\\u00e9\\ud83d\\udc0d\\ud800\\n\xe2\x82\xac\"",
         "[9223372036854775807, 18446744073709551615, -123456789012345678901234567890]", "[NaN, Infinity, -Infinity, 1e999]",
         "", "[", "[1,]", "[,1]", "[1 2]", "{1: 2}", "{\"a\" 1}", "{\"a\": 1,}", "{\"a\": 1 \"b\"}", "{} x", "tru", "fals", "nul", "Na",
         "Inf", "-Inf", "-", "\"open", "\"\\", "\"\\x\"", "\"\\u12", "\"\\u12xy\"", "\"\x80\"", "\"\xc3(\"", "\"\xc0\x80\"",
         "\"\xe0\x80\x80\"", "\"\xf0\x80\x80\x80\"", "\"\xf7\xbf\xbf\xbf\"", "\"\xff\"") {
        TRY(module, "loads", "y", document);
    }
    char repeated[5001] = "";
    TRY(module, "loads", "s", memset(repeated, '[', 5000));
    TRY(module, "loads", "s", memset(repeated, '7', 5000));
    TRY(module, "loads", "N", text("\"\xed\xa0\x80\""));
    TRY(module, "loads", "N", PyMemoryView_FromMemory("1", 1, PyBUF_READ));
    VARY(module, "loads", "s", "[1]");
    VARY_KEYWORDS(module, "decode", build("()"), "obj");
    VARY(module, "load", "N", having("sN", "read", callback(read_array)));
    TRY(module, "load", "N", having("sN", "read", callback(fail)));
    TRY(module, "load", "N", having("sN", "read", callback(echo)));
    TRY(module, "load", "N", having("si", "read", 1));
    Py_DECREF(module);
}
