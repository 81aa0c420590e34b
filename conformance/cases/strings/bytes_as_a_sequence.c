/* A bytes is a sequence of small integers and a read-only buffer, and can be decoded. */
#include "strings.h"

void run(void) {
    PyObject *bytes = BYTES("caf\xe9");
    STATUS(PyObject_Length(bytes));
    for (long index = -5; index <= 4; index += 3) {
        TAKE(PySequence_GetItem(bytes, index));
        TAKE(PyObject_GetItem(bytes, INT(index)));
    }
    TAKE(PyObject_GetItem(bytes, Py_None));
    TAKE(PySequence_List(bytes));
    SHOW_TEXT(Py_TYPE(keep(PyObject_GetIter(bytes)))->tp_name);
    TAKE(PySequence_Concat(bytes, bytes));
    TAKE(PySequence_Concat(bytes, STR("s")));
    TAKE(PySequence_Repeat(bytes, 2));
    TAKE(PySequence_Repeat(bytes, -2));
    TAKE(PySequence_Repeat(bytes, PY_SSIZE_T_MAX));
    PyObject *others[] = {BYTES(""), BYTES("af"), BYTES("caf\xe9"), BYTES("cafe"), INT(0xe9), INT(0), INT(256), STR("c")};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(others); i++) {
        STATUS(PySequence_Contains(bytes, others[i]));
        STATUS(PyObject_RichCompareBool(bytes, others[i], Py_EQ));
        STATUS(PyObject_RichCompareBool(bytes, others[i], Py_GT));
    }
    METHOD(bytes, "decode", NULL);
    METHOD(bytes, "decode", "s", "latin-1");
    METHOD(bytes, "decode", "ss", "ascii", "backslashreplace");
    METHOD(bytes, "decode", "i", 1);
    METHOD(bytes, "decode", "sss", "a", "b", "c");

    Py_buffer view;
    getbufferproc get_buffer = Py_TYPE(bytes)->tp_as_buffer->bf_getbuffer;
    STATUS(get_buffer(bytes, &view, PyBUF_WRITABLE));
    int requests[] = {PyBUF_SIMPLE, PyBUF_ND, PyBUF_FULL_RO};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(requests); i++) {
        STATUS(get_buffer(bytes, &view, requests[i]));
        printf("%zd of %zd, read-only %d, %d dimension, shape %zd, stride %zd\n", view.len, view.itemsize, view.readonly,
               view.ndim, view.shape ? *view.shape : -1, view.strides ? *view.strides : -1);
        SHOW_TEXT(view.format);
        REFS(bytes);
        Py_DECREF(view.obj);
    }
    release_all();
}
