/* Any field of a SyntaxError may be None, empty or of an unexpected type. */
#include "printing.h"

void run(void) {
    const char *fields[] = {"msg", "filename", "lineno", "offset", "text", "end_lineno", "end_offset"};
    PyObject *values = build("[OssiiOdy[i]N]", Py_None, "", "2", 0, 2, Py_True, 2.0, "b", 1,
                             PyLong_FromString("100000000000000000000", NULL, 10));
    for (size_t field = 0; field < Py_ARRAY_LENGTH(fields); field++) {
        for (Py_ssize_t i = 0; i < PyList_GET_SIZE(values); i++) {
            HEADING("%s = value %zd", fields[field], i);
            PyObject *error = call(PyExc_SyntaxError, "s(siisii)", "bad", "dir/s.py", 2, 3, "a b c d", 2, 6);
            set(error, fields[field], Py_NewRef(PyList_GET_ITEM(values, i)));
            display(error);
        }
    }
    Py_DECREF(values);
    display(call(PyExc_SyntaxError, NULL));
    display(call(PyExc_TabError, "s", "only a message"));

    HEADING("a message whose str fails");
    display(call(PyExc_SyntaxError, "N(siis)", instance_with(NULL, Py_tp_str, fail_with_runtime_error), "s.py", 2, 1, "x"));
}
