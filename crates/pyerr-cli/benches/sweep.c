/* A small, sound program with 401 failure points, for timing `pyerr sweep`. */
#include <Python.h>

int main(void) {
    Py_Initialize();
    PyObject *list = PyList_New(0);
    for (int index = 0; list && index < 200; index++) {
        PyObject *item = PyUnicode_FromFormat("item %d", index);
        if (!item || PyList_Append(list, item) < 0) {
            Py_CLEAR(list);
        }
        Py_XDECREF(item);
    }
    if (!list) {
        PyErr_Print();
    }
    Py_XDECREF(list);
    return Py_FinalizeEx() < 0 || !list;
}
