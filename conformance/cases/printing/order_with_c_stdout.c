/* Which reports flush C's stdout first shows when both streams go to one place. */
#include "printing.h"

int main(void) {
    static char buffer[BUFSIZ];
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    dup2(1, 2);
    Py_Initialize();
    puts("before PyErr_Print");
    PyErr_SetString(PyExc_ValueError, "printed");
    PyErr_Print();
    puts("before PyErr_WriteUnraisable");
    PyErr_SetString(PyExc_ValueError, "ignored");
    PyErr_WriteUnraisable(NULL);
    puts("before a hook that fails");
    PySys_SetObject("excepthook", Py_None);
    PyErr_SetString(PyExc_ValueError, "printed");
    PyErr_Print();
    puts("before SystemExit");
    PyErr_SetString(PyExc_SystemExit, "leaving");
    PyErr_Print();
}
