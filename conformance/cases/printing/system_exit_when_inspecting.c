/* Under PYTHONINSPECT, SystemExit is printed like any other error. */
#include "printing.h"

int main(void) {
    setenv("PYTHONINSPECT", "1", 1);
    Py_Initialize();
    PyErr_SetString(PyExc_SystemExit, "stay");
    DO(PyErr_Print());
    return Py_FinalizeEx();
}
