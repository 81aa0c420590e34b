/* PyErr_WarnFormat expands its arguments, and does not expand what they held. PyErr_WarnEx expands nothing. */
#include "../warnings/filters.h"

void run(void) {
    PyObject *text = build("s", "%d");
    const char *actions[] = {"always", "error"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(actions); i++) {
        only_filter(actions[i]);
        STATUS(PyErr_WarnFormat(PyExc_UserWarning, 1, "%s, %U and %.3R: %lli%%", "%s", text, text, LLONG_MIN));
        STATUS(PyErr_WarnEx(PyExc_UserWarning, "%s and 100%%", 1));
    }
    Py_DECREF(text);
}
