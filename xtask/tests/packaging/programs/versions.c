/* Prints the version of the headers, and of the library that it runs on. */
#include <Python.h>

int main(void) {
    Py_Initialize();
    PyObject *pair = Py_BuildValue("(ii)", (int)(Py_Version >> 24), (int)(Py_Version >> 16 & 0xff));
    /* This macro reads the tuple's layout, which differs between versions. */
    printf("headers %d.%d, library %ld.%ld\n", PY_MAJOR_VERSION, PY_MINOR_VERSION,
           PyLong_AsLong(PyTuple_GET_ITEM(pair, 0)), PyLong_AsLong(PyTuple_GET_ITEM(pair, 1)));
    Py_DECREF(pair);
    return Py_FinalizeEx();
}
