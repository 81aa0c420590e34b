/* Printing survives a stderr whose descriptor is closed, and leaves no error set. */
#include "printing.h"

int main(void) {
    Py_Initialize();
    close(2);
    PyErr_SetString(PyExc_ValueError, "printed");
    DO(PyErr_Print());
    PyErr_SetString(PyExc_ValueError, "ignored");
    DO(PyErr_WriteUnraisable(NULL));
    SHOW_INT(Py_FinalizeEx());
}
