/* A bytearray is made from a count, a buffer, an iterable of ints or an encoded str. */
#include "buffers.h"

void run(void) {
    PyObject *sources[] = {INT(3), INT(-1), BYTES("ab"), ARRAY("cd"), memoryview_in(GAPS), VALUE("[ii]", 1, 255),
                           VALUE("(i)", 256), VALUE("[s]", "a"), STR("text"), Py_None, VALUE("d", 1.5)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(sources); i++) {
        TAKE(PyByteArray_FromObject(sources[i]));
    }
    PyObject *class = (PyObject *)&PyByteArray_Type;
    TAKE(PyObject_CallNoArgs(class));
    TAKE(PyObject_CallFunction(class, "ss", "\xc3\xa9", "latin-1"));
    TAKE(PyObject_CallFunction(class, "sss", "\xc3\xa9", "ascii", "replace"));
    TAKE(PyObject_CallFunction(class, "is", 1, "ascii"));
    TAKE(PyObject_CallFunction(class, "si", "a", 1));

    PyObject *derived = keep(PyObject_CallFunction(subclass_of(&PyByteArray_Type), "y", "sub"));
    SHOW(derived);
    STATUS(PyByteArray_Check(derived) - PyByteArray_CheckExact(derived));
    release_all();
}
