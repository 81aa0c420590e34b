/* Reading, assigning and deleting the items and slices of a bytearray, and its methods. */
#include "buffers.h"

void run(void) {
    PyObject *keys[] = {INT(1), INT(-1), INT(6), SLICE(0, 2, 1), SLICE(4, 2, 1), SLICE(2, 9, 1), SLICE(0, 9, 3),
                        SLICE(5, 0, -3), Py_None};
    PyObject *values[] = {INT(65), INT(256), BYTES("XY"), BYTES("XYZ"), BYTES(""), VALUE("[i]", 66), STR("x"), Py_None};
    for (size_t k = 0; k < Py_ARRAY_LENGTH(keys); k++) {
        SHOW(keys[k]);
        TAKE(PyObject_GetItem(ARRAY("abcdef"), keys[k]));
        for (size_t v = 0; v <= Py_ARRAY_LENGTH(values); v++) {
            PyObject *array = ARRAY("abcdef");
            STATUS(v < Py_ARRAY_LENGTH(values) ? PyObject_SetItem(array, keys[k], values[v]) : PyObject_DelItem(array, keys[k]));
            SHOW_TEXT(PyByteArray_AsString(array));
        }
    }
    PyObject *array = ARRAY("AB");
    for (size_t v = 0; v < Py_ARRAY_LENGTH(values); v++) {
        STATUS(PySequence_Contains(array, values[v]));
        TAKE(PyObject_RichCompare(values[v], array, Py_GT));
        TAKE(PyNumber_Add(array, values[v]));
        TAKE(PySequence_InPlaceConcat(array, values[v]));
        METHOD(array, "append", "(O)", values[v]);
        METHOD(array, "extend", "(O)", values[v]);
        METHOD(array, "insert", "iO", -1, values[v]);
        METHOD(array, "remove", "(O)", values[v]);
    }
    TAKE(PySequence_InPlaceConcat(array, array));
    METHOD(array, "extend", "O", array);
    METHOD(array, "pop", "i", 0);
    METHOD(array, "pop", "i", 99);
    METHOD(array, "reverse", NULL);
    METHOD(array, "decode", NULL);
    METHOD(array, "resize", "i", 2);
    TAKE(PySequence_Repeat(array, 3));
    TAKE(PySequence_Repeat(array, PY_SSIZE_T_MAX));
    TAKE(PySequence_InPlaceRepeat(array, 2));
    METHOD(array, "copy", NULL);
    STATUS(Py_IS_TYPE(keep(PyObject_GetIter(array)), &PyByteArrayIter_Type));
    TAKE(PySequence_List(array));
    METHOD(array, "clear", NULL);
    METHOD(array, "pop", NULL);
    METHOD(array, "remove", "i", 1);
    release_all();
}
