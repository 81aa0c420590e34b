/* PyObject_GetIter fails with MemoryError, which is cleared and replaced by TypeError. */
#include "program.h"

static PyObject *iterate(PyObject *Py_UNUSED(self), PyObject *items) {
    PyObject *iterator = PyObject_GetIter(items);
    if (!iterator) {
#ifdef MENDED
        if (!PyErr_ExceptionMatches(PyExc_TypeError)) {
            return NULL;
        }
#endif
        PyErr_Clear(); /* sweep: masked-error */
        PyErr_SetString(PyExc_TypeError, "expected some items");
    }
    return iterator;
}

MAIN(iterate, "[ii]", 1, 2)
