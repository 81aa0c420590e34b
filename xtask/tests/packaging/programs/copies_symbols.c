/* Built without PIE, this takes over data by COPY relocations, and gives functions addresses in
 * its own PLT. With an argument, it forgets to start the library. */
#include <Python.h>

int main(int argc, char **argv) {
    void (*volatile start)(void) = Py_Initialize;
    PyObject *(*volatile occurred)(void) = PyErr_Occurred;
    if (argc == 1) {
        start();
    }
    PyErr_SetObject(PyExc_KeyError, Py_None);
    printf("%d %d\n", occurred() == PyExc_KeyError, Py_TYPE(PyExc_KeyError) == &PyType_Type);
    PyErr_Clear();
    return Py_FinalizeEx();
}
