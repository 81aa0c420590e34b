/* Takes an error, and with LEAK defined forgets to release it. */
#include <Python.h>

int main(void) {
    Py_Initialize();
    PyErr_SetString(PyExc_KeyError, "port");
    PyObject *error = PyErr_GetRaisedException();
#ifndef LEAK
    Py_DECREF(error);
#endif
    return Py_FinalizeEx();
}
