/* The es and et units encode into a new block or the caller's, and free the new one if a later unit fails. */
#include "samples.h"

static const char *encoding;

static void allocated(PyObject *args, const char *format) {
    char *block = NULL;
    Py_ssize_t size = -1;
    if (PyArg_ParseTuple(args, format, encoding, &block, &size)) {
        print_bytes(block, (size < 0 ? (Py_ssize_t)strlen(block) : size) + 1);
        PyMem_Free(block);
    }
}

static void supplied(PyObject *args, const char *format) {
    char room[4] = "...", *block = room;
    Py_ssize_t size = sizeof room;
    if (PyArg_ParseTuple(args, format, encoding, &block, &size)) {
        print_bytes(room, size + 1);
    }
}

void run(void) {
    for_each(texts(), "es", allocated);
    for_each(texts(), "et", allocated);
    encoding = "latin-1";
    for_each(texts(), "es#", allocated);
    for_each(texts(), "et#", supplied);

    PyObject *args = build("(ss)", "text", "not a number");
    char *block = NULL;
    int number;
    STATUS(PyArg_ParseTuple(args, "esi", "ascii", &block, &number));
    SHOW_TEXT(block);
    STATUS(PyArg_ParseTuple(args, "esi", "no-such-codec", &block, &number));
    STATUS(PyArg_ParseTuple(args, "esi", "ascii", NULL, &number));
    STATUS(PyArg_ParseTuple(args, "es#i", "ascii", &block, NULL, &number));
    Py_DECREF(args);
}
