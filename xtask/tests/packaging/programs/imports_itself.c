/* With MODULE defined, an extension module that fails to start. Without, a program that imports it. */
#include <Python.h>

#ifdef MODULE
PyMODINIT_FUNC PyInit_itself(void) { return PyErr_Format(PyExc_EOFError, "from the module"); }
#else
int main(void) {
    Py_Initialize();
    if (!PyImport_ImportModule("itself")) {
        PyErr_Print();
    }
    return Py_FinalizeEx();
}
#endif
