/* PyErr_SetFromErrno builds its error while another is set. OSError's constructor is not to blame. */
#include "program.h"

static PyObject *close_file(PyObject *Py_UNUSED(self), PyObject *number) {
    int descriptor = PyLong_AsInt(number);
#ifdef MENDED
    if (descriptor == -1 && PyErr_Occurred()) {
        return NULL;
    }
#endif
    if (close(descriptor) < 0) {
        return PyErr_SetFromErrno(PyExc_OSError); /* check: overwritten-error */
    }
    Py_RETURN_NONE;
}

MAIN(close_file, "s", "not a number")
