/* The result of PyObject_Str is used unchecked, by a macro. */
#include "program.h"

static PyObject *is_printable(PyObject *Py_UNUSED(self), PyObject *value) {
    PyObject *text = PyObject_Str(value);
#ifdef MENDED
    if (!text) {
        return NULL;
    }
#endif
    Py_DECREF(text); /* sweep: crash */
    Py_RETURN_TRUE;
}

MAIN(is_printable, "d", 1.5)
