/* Raising anything but an exception class raises SystemError, and keeps no reference. */
#include "case.h"

void run(void) {
    PyObject *value = build("[]");
    PyObject *wrong[] = {Py_NewRef(Py_None), build("[i]", 1), Py_NewRef(&PyLong_Type), call(PyExc_ValueError, "s", "instance"),
                         build("(O)", PyExc_ValueError)};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(wrong); i++) {
        DO(PyErr_SetString(wrong[i], "message"));
        DO(PyErr_SetString(wrong[i], "\xff"));
        DO(PyErr_SetNone(wrong[i]));
        PyErr_SetString(PyExc_KeyError, "replaced");
        DO(PyErr_SetObject(wrong[i], value));
        REFS(wrong[i]);
        REFS(value);
        Py_DECREF(wrong[i]);
    }
    Py_DECREF(value);
}
