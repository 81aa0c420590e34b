/* The format's bar, name and custom message shape the error for a wrong count or type. */
#include "case.h"

static int parse_list(PyObject *args, const char *format, ...) {
    va_list outputs;
    va_start(outputs, format);
    int parsed = PyArg_VaParse(args, format, outputs);
    va_end(outputs);
    return parsed;
}

void run(void) {
    const char *formats[] = {"", ":f", "s", "ss:f", "s|s", "|s:f", "ss|s:f", "s;custom", "s:f;g", "s;g:f", "s|", "s|s|s"};
    PyObject *calls = build("[()(s)(i)(si)(ssss)]", "a", 1, "a", 2, "a", "b", "c", "d");
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        for (Py_ssize_t j = 0; j < PyList_GET_SIZE(calls); j++) {
            const char *first = "-", *second = "-", *third = "-";
            case_status(formats[i], parse_list(PyList_GET_ITEM(calls, j), formats[i], &first, &second, &third));
            printf("  %s %s %s\n", first, second, third);
        }
    }
    STATUS(PyArg_ParseTuple(calls, ""));

    char long_name[400] = "s:";
    const char *text;
    memset(long_name + 2, 'n', 300);
    STATUS(PyArg_ParseTuple(PyList_GET_ITEM(calls, 0), long_name, &text));
    STATUS(PyArg_ParseTuple(PyList_GET_ITEM(calls, 2), long_name, &text));
    Py_DECREF(calls);
}
