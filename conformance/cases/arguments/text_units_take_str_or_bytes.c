/* The text units differ in which of str, bytes and None they take, and in whether a NUL may be inside. */
#include "samples.h"

static void terminated(PyObject *args, const char *format) {
    const char *text = "untouched";
    if (PyArg_ParseTuple(args, format, &text)) {
        print_bytes(text, text ? strlen(text) : 0);
    }
}

static void sized(PyObject *args, const char *format) {
    const char *text = "untouched";
    Py_ssize_t size = -1;
    if (PyArg_ParseTuple(args, format, &text, &size)) {
        print_bytes(text, size);
    }
}

static void viewed(PyObject *args, const char *format) {
    Py_buffer view;
    if (PyArg_ParseTuple(args, format, &view)) {
        print_bytes(view.buf, view.len);
        printf("  readonly %d, ndim %d, itemsize %zd\n", view.readonly, view.ndim, view.itemsize);
        SHOW(view.obj);
        PyBuffer_Release(&view);
        SHOW(view.obj);
    }
}

static void character(PyObject *args, const char *format) {
    int code = 0x7f7f7f7f;
    if (PyArg_ParseTuple(args, format, &code)) {
        printf("  %x\n", code);
    }
}

void run(void) {
    for_each(texts(), "s", terminated);
    for_each(texts(), "z", terminated);
    for_each(texts(), "y", terminated);
    for_each(texts(), "s#", sized);
    for_each(texts(), "z#", sized);
    for_each(texts(), "y#", sized);
    for_each(texts(), "s*", viewed);
    for_each(texts(), "z*", viewed);
    for_each(texts(), "y*", viewed);
    for_each(texts(), "w*", viewed);
    for_each(texts(), "c", character);
    for_each(texts(), "C", character);
}
