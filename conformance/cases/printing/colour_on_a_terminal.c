/* A display is coloured when the stream's descriptor is a terminal. */
#include "printing.h"
#include <fcntl.h>

static int descriptor;

static PyObject *stream_fileno(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(nothing)) {
    puts("fileno");
    return descriptor >= 0 ? PyLong_FromLong(descriptor) : PyErr_Format(descriptor == -1 ? PyExc_OSError : PyExc_ValueError, "none");
}

static PyObject *stream_isatty(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(nothing)) {
    puts("isatty");
    Py_RETURN_TRUE;
}

void run(void) {
    static PyMethodDef methods[] = {{"write", recorder_write, METH_O, NULL},
                                    {"flush", recorder_flush, METH_NOARGS, NULL},
                                    {"fileno", stream_fileno, METH_NOARGS, NULL},
                                    {"isatty", stream_isatty, METH_NOARGS, NULL},
                                    {NULL, NULL, 0, NULL}};
    set_sys("stderr", instance_with(NULL, Py_tp_methods, methods));
    int descriptors[] = {posix_openpt(O_RDWR | O_NOCTTY), 0, -1, -2};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(descriptors); i++) {
        descriptor = descriptors[i];
        display(call(PyExc_ValueError, "s", "message"));
    }
    close(descriptors[0]);
}
