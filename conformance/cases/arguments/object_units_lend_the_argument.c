/* Object units check the type and store a borrowed reference. */
#include "samples.h"

static void attempt(PyObject *args, const char *format) {
    PyObject *object = NULL;
    if (PyArg_ParseTuple(args, format, &object)) {
        SHOW_INT(object == PyTuple_GET_ITEM(args, 0));
    }
}

void run(void) {
    const char *formats[] = {"O", "S", "U", "Y"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        for_each(build("[syO]", "text", "bytes", Py_None), formats[i], attempt);
    }
    PyObject *list = build("[]"), *args = build("(O)", list), *object = NULL;
    STATUS(PyArg_ParseTuple(args, "O!", &PyDict_Type, &object));
    SHOW(object);
    STATUS(PyArg_ParseTuple(args, "O!", &PyBaseObject_Type, &object));
    SHOW(object);
    REFS(list);
    Py_DECREF(args);
    Py_DECREF(list);
}
