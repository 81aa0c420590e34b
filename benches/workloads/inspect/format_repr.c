/* PyErr_Format with %R of a str, then take the exception and its str(). */
#include "workload.h"

static PyObject *values[VARIANTS];

void prepare(void) {
    for (int i = 0; i < VARIANTS; i++) values[i] = PyUnicode_FromString(messages[i]);
}

STEP {
    PyErr_Format(CLASS(i), "invalid value %R", values[i % VARIANTS]);
    PyObject *error = PyErr_GetRaisedException(), *str = PyObject_Str(error);
    EXPECT(strcmp(PyUnicode_AsUTF8(str), formatted("invalid value '%s'", MESSAGE(i))) == 0);
    Py_DECREF(str);
    Py_DECREF(error);
}
