/* Built without PIE, this takes over data by COPY relocations, and gives functions addresses in
 * its own PLT. */
#include <Python.h>

int main(void) {
    void (*volatile start)(void) = Py_Initialize;
    PyObject *(*volatile occurred)(void) = PyErr_Occurred;
    start();
    PyErr_SetObject(PyExc_KeyError, Py_None);
    printf("%d %d\n", occurred() == PyExc_KeyError, Py_TYPE(PyExc_KeyError) == &PyType_Type);
    PyErr_Clear();
    return Py_FinalizeEx();
}
