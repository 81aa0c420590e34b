/* %U, %V, %S, %R and %A borrow an object. Width and precision count characters. */
#include "formatting.h"

void run(void) {
    PyObject *text = build("s", "\xc3\xa9t\xc3\xa9 \xe2\x82\xac\xf0\x9f\x98\x80");
    PyObject *list = build("[iO]", 1, text);
    PyObject *surrogate = must(PyUnicode_FromOrdinal(0xdc80));
    REFS(text), REFS(list);

    FORMAT("%U|%S|%R|%A", text, text, text, text);
    FORMAT("%S|%R|%A", list, list, list);
    FORMAT("%.3U|%.3S|%.3R|%.3A|%.0U|%.U", text, text, text, text, text, text);
    FORMAT("%8U|%-8S|%010R|%5.2A|%-5.2U|%#U", text, text, text, text, text, text);
    FORMAT("%V|%V|%V", text, "unused", text, NULL, NULL, "caf\xc3\xa9");
    FORMAT("%.2V|%.2V|%4.1V|%-4V", text, "", NULL, "\xc3\xa9t", NULL, "\xc3\xa9t", NULL, "\xff");
    FORMAT("%U|%S|%R|%3U", surrogate, surrogate, surrogate, surrogate);
    FORMAT("%S|%R|%A", NULL, NULL, NULL);
    FORMAT("%S %R %A", Py_None, PyExc_KeyError, Py_True);

    REFS(text), REFS(list);
    Py_DECREF(surrogate);
    Py_DECREF(list);
    Py_DECREF(text);
}
