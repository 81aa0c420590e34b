/* A memoryview of each layout: its attributes, its items, and the views that it agrees to lend. */
#include "buffers.h"

void run(void) {
    const char *attributes[] = {"obj", "nbytes", "readonly", "itemsize", "format", "ndim", "shape", "strides",
                                "suboffsets", "c_contiguous", "f_contiguous", "contiguous"};
    const int requests[] = {PyBUF_SIMPLE, PyBUF_FORMAT, PyBUF_ND, PyBUF_STRIDES, PyBUF_C_CONTIGUOUS,
                            PyBUF_F_CONTIGUOUS, PyBUF_ANY_CONTIGUOUS, PyBUF_FULL};
    PyObject *keys[] = {INT(-1), INT(6), VALUE("()"), VALUE("(ii)", 1, -1), VALUE("(ii)", 0, 3), SLICE(9, -9, -2),
                        SLICE(1, 1, 1), VALUE("(O)", SLICE(0, 1, 1)), Py_Ellipsis};
    for (enum layout layout = 0; layout < LAYOUTS; layout++) {
        PyObject *memory = memoryview_in(layout);
        for (size_t i = 0; i < Py_ARRAY_LENGTH(attributes); i++) {
            case_take(attributes[i], PyObject_GetAttrString(memory, attributes[i]));
        }
        for (size_t i = 0; i < Py_ARRAY_LENGTH(requests); i++) {
            Py_buffer view = {0};
            STATUS(PyObject_GetBuffer(memory, &view, requests[i]) ?: view.ndim * 1000 + !view.format * 100 + !view.shape * 10 + !view.strides);
            PyBuffer_Release(&view);
        }
        STATUS(PyObject_Length(memory));
        STATUS(PyObject_Hash(memory));
        TAKE(PyObject_GetIter(memory));
        METHOD(memory, "tobytes", "s", "F");
        METHOD(memory, "tobytes", "s", "X");
        for (size_t i = 0; i < Py_ARRAY_LENGTH(keys); i++) {
            PyObject *item = PyObject_GetItem(memory, keys[i]);
            TAKE(item && PyMemoryView_Check(item) ? PyObject_CallMethod(item, "tolist", NULL) : Py_XNewRef(item));
            Py_XDECREF(item);
            STATUS(PyObject_SetItem(memory, keys[i], INT(77)));
        }
        STATUS(PyObject_DelItem(memory, INT(0)));
        METHOD(memory, "tolist", NULL);
        for (const char *order = "CFA"; *order; order++) {
            PyObject *packed = keep(PyMemoryView_GetContiguous(memory, PyBUF_READ, *order));
            ATTR(packed, "obj");
            ATTR(packed, "strides");
            TAKE(PyObject_RichCompare(packed, memory, Py_EQ));
            TAKE(PyMemoryView_GetContiguous(memory, PyBUF_WRITE, *order));
        }
    }
    TAKE(PyMemoryView_GetContiguous(BYTES("a"), PyBUF_WRITE, 'C'));
    release_all();
}
