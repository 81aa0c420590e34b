/* Raise, take the exception, and read its str() as UTF-8. */
#include "workload.h"

STEP {
    PyErr_SetString(CLASS(i), MESSAGE(i));
    PyObject *error = PyErr_GetRaisedException(), *str = PyObject_Str(error);
    const char *text = PyUnicode_AsUTF8(str);
    EXPECT(strcmp(text, MESSAGE(i)) == 0);
    Py_DECREF(str);
    Py_DECREF(error);
}
