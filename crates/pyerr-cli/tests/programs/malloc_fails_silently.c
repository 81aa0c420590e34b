/* PyMem_Malloc fails, and NULL is returned with no error set. */
#include "program.h"

static PyObject *make_padding(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(argument)) {
    char *buffer = PyMem_Malloc(8); /* sweep: null-without-error */
    if (!buffer) {
#ifdef MENDED
        PyErr_NoMemory();
#endif
        return NULL;
    }
    PyObject *padding = PyBytes_FromStringAndSize(memset(buffer, ' ', 8), 8);
    PyMem_Free(buffer);
    return padding;
}

MAIN(make_padding, "")
