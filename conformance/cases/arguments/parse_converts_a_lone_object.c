/* PyArg_Parse converts one object rather than a tuple of arguments. */
#include "case.h"

void run(void) {
    PyObject *pair = build("(ii)", 1, 2), *nested = build("((i))", 1);
    int first = 0, second = 0;
    const char *text;
    STATUS(PyArg_Parse(pair, "(ii)", &first, &second));
    STATUS(PyArg_Parse(Py_True, "i", &second));
    printf("%d %d\n", first, second);
    STATUS(PyArg_Parse(pair, "s", &text));
    STATUS(PyArg_Parse(pair, "s:f", &text));
    STATUS(PyArg_Parse(pair, "s;custom", &text));
    STATUS(PyArg_Parse(pair, "(is):f", &first, &text));
    STATUS(PyArg_Parse(nested, "((s))", &text));
    STATUS(PyArg_Parse(pair, "ii", &first, &second));
    STATUS(PyArg_Parse(pair, "|i", &first));
    STATUS(PyArg_Parse(pair, ""));
    STATUS(PyArg_Parse(pair, ":f"));
    STATUS(PyArg_Parse(NULL, ""));
    STATUS(PyArg_Parse(NULL, "i:f", &first));
    REFS(pair);
    Py_DECREF(pair);
    Py_DECREF(nested);
}
