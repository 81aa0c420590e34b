/* Buffer units ask the type's buffer slots, and give a view back when a later unit fails. */
#include "samples.h"

static char storage[] = "data";

static int get_buffer(PyObject *self, Py_buffer *view, int flags) {
    printf("  get, flags %d\n", flags);
    return PyBuffer_FillInfo(view, self, storage, 4, 0, flags);
}

static void release_buffer(PyObject *self, Py_buffer *view) {
    printf("  release, own view %d\n", view->obj == self);
}

void run(void) {
    PyType_Slot slots[] = {{Py_bf_getbuffer, get_buffer}, {Py_bf_releasebuffer, release_buffer}, {0, NULL}};
    PyObject *exporter = instance_of("demo.Exporter", slots);
    PyObject *args = build("(Os)", exporter, "text");
    Py_buffer view;
    const char *text;
    Py_ssize_t size;

    const char *formats[] = {"s*s", "z*s", "y*s", "w*s", "s*i", "w*i"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        int parsed = PyArg_ParseTuple(args, formats[i], &view, &text);
        case_status(formats[i], parsed);
        REFS(exporter);
        if (parsed) {
            PyBuffer_Release(&view);
        }
    }
    STATUS(PyArg_ParseTuple(args, "y#s", &text, &size, &text));
    STATUS(PyArg_ParseTuple(args, "s#s", &text, &size, &text));

    STATUS(PyObject_CheckBuffer(exporter));
    STATUS(PyObject_CheckBuffer(args));
    STATUS(PyObject_GetBuffer(args, &view, PyBUF_SIMPLE));
    STATUS(PyObject_GetBuffer(exporter, &view, PyBUF_READ));
    STATUS(PyObject_GetBuffer(exporter, &view, PyBUF_FULL));
    printf("%s %zd %zd\n", view.format, view.shape[0], view.strides[0]);
    PyBuffer_Release(&view);
    PyBuffer_Release(&view);
    STATUS(PyBuffer_FillInfo(&view, exporter, storage, 4, 1, PyBUF_WRITABLE));
    STATUS(PyBuffer_FillInfo(&view, exporter, storage, 4, 1, PyBUF_WRITE));
    STATUS(PyBuffer_FillInfo(NULL, exporter, storage, 4, 1, PyBUF_SIMPLE));
    REFS(exporter);
    Py_DECREF(args);
    Py_DECREF(exporter);
}
