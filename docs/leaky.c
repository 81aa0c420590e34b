/* The program whose report checking.md shows. It leaks only when its second allocation fails. */
#include <Python.h>

static PyObject *make_entry(void) {
    PyObject *key = PyUnicode_FromString("port");
    if (!key) return NULL;
    PyObject *value = PyLong_FromLong(8080);
    if (!value) return NULL;
    return Py_BuildValue("NN", key, value);
}

int main(void) {
    Py_Initialize();
    PyObject *entry = make_entry();
    if (!entry) PyErr_Print();
    Py_XDECREF(entry);
    return Py_FinalizeEx() < 0 || !entry;
}
