/* A view holds its exporter until it is released. Any exporter can stand in for a bytes. */
#include "strings.h"

static char memory[] = "caf\xe9";

static int get_buffer(PyObject *self, Py_buffer *view, int flags) {
    printf("requested with flags %d\n", flags);
    return PyBuffer_FillInfo(view, self, memory, 4, 0, flags);
}

static void release_buffer(PyObject *self, Py_buffer *view) {
    printf("released, still held: %d\n", view->obj == self);
}

void run(void) {
    PyType_Slot slots[] = {{Py_bf_getbuffer, get_buffer}, {Py_bf_releasebuffer, release_buffer}, {0, NULL}};
    PyType_Spec spec = {.name = "m.Exporter", .slots = slots};
    PyObject *exporter = keep(PyObject_CallNoArgs(keep(PyType_FromSpec(&spec))));

    PyObject *objects[] = {exporter, BYTES("bytes"), STR("text")};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(objects); i++) {
        Py_buffer view = {0};
        STATUS(PyObject_CheckBuffer(objects[i]));
        STATUS(PyObject_GetBuffer(objects[i], &view, PyBUF_SIMPLE));
        SHOW_INT(view.len), SHOW_INT(view.readonly), REFS(objects[i]);
        PyBuffer_Release(&view);
        PyBuffer_Release(&view);
        STATUS(PyObject_GetBuffer(objects[i], &view, PyBUF_WRITABLE));
        PyBuffer_Release(&view);
        REFS(objects[i]);
    }

    Py_buffer view;
    STATUS(PyObject_GetBuffer(exporter, &view, PyBUF_READ));
    STATUS(PyBuffer_FillInfo(&view, exporter, memory, 4, 0, PyBUF_WRITE));
    STATUS(PyBuffer_FillInfo(NULL, exporter, memory, 4, 0, PyBUF_SIMPLE));
    STATUS(PyBuffer_FillInfo(&view, NULL, memory, 4, 1, PyBUF_FULL_RO));
    SHOW(view.obj);
    PyBuffer_Release(&view);

    TAKE(PyUnicode_FromEncodedObject(exporter, "latin-1", NULL));
    TAKE(PySequence_Concat(BYTES("a "), exporter));
    TAKE(PyObject_CallOneArg((PyObject *)&PyBytes_Type, exporter));
    REFS(exporter);
    release_all();
}
