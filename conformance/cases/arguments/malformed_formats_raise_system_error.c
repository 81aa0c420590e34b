/* A fault in the format is reported when parsing reaches it. */
#include "case.h"

void run(void) {
    static char *names[] = {"a", "b", NULL};
    const char *formats[] = {"q",   "iq",   "i#",   "i i",  "i$i",   "|i$i", "w",  "iw#", "iex", "ie",  "iu",   "i|q",
                             "i|w", "i|ex", "i||i", "i$|i", "$i$i", "|i|i", "i",  "iii", "i|ii", "ii|i", "i|(q)", "i|(i)i"};
    PyObject *calls = build("[(i)(ii)]", 1, 1, 2), *keywords = build("{si}", "b", 2), *stray = build("{si}", "z", 2);
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        PyObject *one = PyList_GET_ITEM(calls, 0), *two = PyList_GET_ITEM(calls, 1);
        long a, b, c;
        puts(formats[i]);
        case_status(" one", PyArg_ParseTuple(one, formats[i], &a, &b, &c));
        case_status(" two", PyArg_ParseTuple(two, formats[i], &a, &b, &c));
        case_status(" by name", PyArg_ParseTupleAndKeywords(one, keywords, formats[i], names, &a, &b, &c));
        case_status(" skipped", PyArg_ParseTupleAndKeywords(one, stray, formats[i], names, &a, &b, &c));
    }
    Py_DECREF(calls);
    Py_DECREF(keywords);
    Py_DECREF(stray);
}
