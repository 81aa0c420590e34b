/* The result of PyDict_New is used unchecked. */
#include "program.h"

static PyObject *wrap(PyObject *Py_UNUSED(self), PyObject *value) {
    PyObject *table = PyDict_New();
#ifdef MENDED
    if (!table) {
        return NULL;
    }
#endif
    if (PyDict_SetItemString(table, "value", value) < 0) { /* sweep: null-argument */
        Py_CLEAR(table);
    }
    return table;
}

MAIN(wrap, "d", 1.5)
