/* A width or precision that no memory could hold raises, and a merely large one works. */
#include "strain.h"

void run(void) {
    const char *const formats[] = {"%99999999999999d", "%-99999999999999d", "%099999999999999x",
                                   "%.99999999999999d", "%9223372036854775807d", "%9223372036854775808d"};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(formats); i++) {
        SHOW_TEXT(formats[i]);
        TAKE(PyErr_Format(PyExc_ValueError, formats[i], 1));
        TAKE(PyUnicode_FromFormat(formats[i], 1));
    }
    TAKE(PyErr_Format(PyExc_ValueError, "%99999999999999s", "text"));
    TAKE(PyErr_Format(PyExc_ValueError, "%99999999999999R", Py_None));
    STATUS(PyErr_WarnFormat(PyExc_UserWarning, 1, "%99999999999999d", 1));

    PyObject *wide = must(PyUnicode_FromFormat("%*d", LONG, 1));
    SHOW_INT(PyUnicode_GetLength(wide));
    Py_DECREF(wide);
}
