/* PyErr_SetFromErrno builds its error while another is set. OSError's constructor is not to blame. */
#include "program.h"

#include <sys/stat.h>

static PyObject *set_mode(PyObject *Py_UNUSED(self), PyObject *number) {
    int mode = PyLong_AsInt(number);
#ifdef MENDED
    if (mode == -1 && PyErr_Occurred()) {
        return NULL;
    }
#endif
    if (chmod("missing/file", mode) < 0) {
        return PyErr_SetFromErrno(PyExc_OSError); /* check: overwritten-error */
    }
    Py_RETURN_NONE;
}

MAIN(set_mode, "s", "not a number")
