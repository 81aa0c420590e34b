/* PyLong_AsLong sets OverflowError, and PyErr_Format overwrites it. */
#include "program.h"

static PyObject *set_level(PyObject *Py_UNUSED(self), PyObject *number) {
    long level = PyLong_AsLong(number);
#ifdef MENDED
    if (level == -1 && PyErr_Occurred()) {
        return NULL;
    }
#endif
    if (level < 0) {
        PyErr_Format(PyExc_ValueError, "bad level %ld", level); /* check: overwritten-error */
        return NULL;
    }
    Py_RETURN_NONE;
}

MAIN(set_level, "K", ULLONG_MAX)
