/* A bytearray's contents end with a NUL, and cannot move while there is a view of them. */
#include "buffers.h"

void run(void) {
    PyObject *array = ARRAY("it's\0\xff"), *empty = keep(PyByteArray_FromStringAndSize(NULL, 0));
    SHOW(array);
    SHOW(ARRAY("'\""));
    STATUS(PyByteArray_Size(array) == PyByteArray_GET_SIZE(array));
    STATUS(PyByteArray_AsString(array) == PyByteArray_AS_STRING(array));
    STATUS(PyByteArray_AsString(empty) == PyByteArray_AS_STRING(empty) && !*PyByteArray_AS_STRING(empty));
#if PY_MINOR_VERSION < 15 /* 3.15 dropped _PyByteArray_empty_string. */
    STATUS(PyByteArray_AsString(empty) == _PyByteArray_empty_string);
#endif
    STATUS(PyByteArray_CheckExact(array));
    TAKE(PyByteArray_FromStringAndSize("", -1));
    TAKE(PyByteArray_FromStringAndSize(NULL, PY_SSIZE_T_MAX));

    STATUS(PyByteArray_Resize(array, 2));
    SHOW_TEXT(PyByteArray_AsString(array));
    STATUS(PyByteArray_Resize(array, 1000));
    STATUS(PyByteArray_AsString(array)[1000]);
#if PY_MINOR_VERSION >= 14 /* 3.13 does not check for a negative size, and corrupts the array. */
    STATUS(PyByteArray_Resize(array, -1));
#endif
    STATUS(PyByteArray_Resize(array, PY_SSIZE_T_MAX));
    STATUS(PyByteArray_Resize(array, 2));

    Py_buffer view;
    STATUS(PyObject_GetBuffer(array, &view, PyBUF_WRITABLE));
    REFS(array);
    memcpy(view.buf, "42", 2);
    STATUS(PyByteArray_Resize(array, 2));
    STATUS(PyByteArray_Resize(array, 3));
    STATUS(PySequence_DelItem(array, 0));
    METHOD(array, "append", "i", 1);
    PyBuffer_Release(&view);
    REFS(array);

    TAKE(PyByteArray_Concat(BYTES("a"), array));
    TAKE(PyByteArray_Concat(array, STR("a")));
    TAKE(PyNumber_Long(array));
    TAKE(PyFloat_FromString(array));
    TAKE(PyObject_CallFunction((PyObject *)&PyLong_Type, "Oi", array, 16));
    TAKE(PyUnicode_FromEncodedObject(array, "ascii", NULL));
    TAKE(PyObject_CallOneArg((PyObject *)&PyBytes_Type, array));
    STATUS(PyObject_Hash(array));
    release_all();
}
