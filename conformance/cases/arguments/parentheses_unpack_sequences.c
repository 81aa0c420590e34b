/* Parentheses unpack a sequence, and an error gives the path to the item. */
#include "samples.h"

static void attempt(PyObject *args, const char *format) {
    long outputs[4];
    STATUS(PyArg_ParseTuple(args, format, outputs, outputs + 1, outputs + 2, outputs + 3));
}

void run(void) {
    PyObject *warnings = must(PyImport_ImportModule("warnings"));
    TAKE(PyObject_CallMethod(warnings, "simplefilter", "s", "always"));
    Py_DECREF(warnings);

    const char *formats[] = {"(ii):f", "(is)", "(i(iU)):f", "((i)O)", "()"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        PyObject *samples = build("[(ii)[ii](is)[is](i)[iii]()(i(ii))(i[is])((s)i)syO{}]", 1, 2, 1, 2, 1, "a", 1, "a", 1,
                                  1, 2, 3, 1, 2, 3, 1, 2, "a", "a", 1, "ab", "ab", Py_None);
        for_each(samples, formats[i], attempt);
    }
}
