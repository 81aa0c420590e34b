/* A precision on %R, %S and %A counts the result's characters, and the next argument is still found. */
#include "case.h"

void run(void) {
    PyObject *objects = build("[ss[ii]]", "plain text", "caf\xc3\xa9 \xf0\x9f\x90\x8d", 1, 2);
    const char *formats[] = {"%.0R|%d", "%.5R|%d", "%.7R|%d", "%.200R|%d", "%8.3R|%d", "%.4S|%d", "%.6A|%d"};
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(objects); i++) {
        PyObject *object = PyList_GET_ITEM(objects, i);
        for (size_t f = 0; f < Py_ARRAY_LENGTH(formats); f++) {
            PyErr_Format(PyExc_ValueError, formats[f], object, 7);
            SHOW_ERROR();
        }
        DO(PyErr_Format(PyExc_ValueError, "%.*R|%d", 3, object, 7));
        REFS(object);
    }
    Py_DECREF(objects);
}
