/* UnicodeDecodeError copies the bytes of any other exporter, and releases its buffer. */
#include "../exception_objects/instances.h"

static int lend(PyObject *self, Py_buffer *view, int flags) {
    printf("lend %#x\n", flags);
    return PyBuffer_FillInfo(view, self, "a\xff", 2, 1, flags);
}

static void take_back(PyObject *self, Py_buffer *view) {
    (void)self, (void)view;
    puts("take back");
}

static PyObject *one(PyObject *self) {
    (void)self;
    return PyLong_FromLong(1);
}

void run(void) {
    PyType_Slot slots[] = {{Py_bf_getbuffer, lend}, {Py_bf_releasebuffer, take_back}, {Py_nb_index, one}, {0, NULL}};
    PyType_Spec spec = {"demo.Exporter", 0, 0, Py_TPFLAGS_DEFAULT, slots};
    PyObject *class = must(PyType_FromSpec(&spec)), *exporter = call(class, NULL);
    CONSTRUCT(PyExc_UnicodeDecodeError, "sOOis", "codec", exporter, exporter, 2, "reason");
    CONSTRUCT(PyExc_UnicodeDecodeError, "sOiii", "codec", exporter, 1, 2, 3);
    REFS(exporter);
    Py_DECREF(exporter);
    Py_DECREF(class);
}
