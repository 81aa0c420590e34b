/* A list is forgotten on an error path. Its items are not reported with it. */
#include "program.h"

static PyObject *repeat(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(argument)) {
    PyObject *list = PyList_New(0); /* sweep: leak */
    for (int index = 0; list && index < 3; index++) {
        PyObject *item = PyUnicode_FromFormat("item %d", index);
        int status = item ? PyList_Append(list, item) : -1;
        Py_XDECREF(item);
        if (status < 0) {
#ifdef MENDED
            Py_DECREF(list);
#endif
            return NULL;
        }
    }
    return list;
}

MAIN(repeat, "")
