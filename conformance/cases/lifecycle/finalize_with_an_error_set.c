/* What becomes of an error that is still set at the end. */
#include "case.h"

int main(void) {
    Py_Initialize();
    PyErr_SetString(PyExc_ValueError, "never handled");
    SHOW_INT(Py_FinalizeEx());
    Py_Initialize();
    PENDING();
    return Py_FinalizeEx();
}
