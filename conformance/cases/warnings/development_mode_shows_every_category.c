/* PYTHONDEVMODE acts as a first entry of PYTHONWARNINGS. */
#include "case.h"

int main(void) {
    setenv("PYTHONDEVMODE", "1", 1);
    setenv("PYTHONWARNINGS", "ignore::ImportWarning", 1);
    Py_Initialize();
    SHOW(PySys_GetObject("warnoptions"));
    STATUS(PyErr_WarnEx(PyExc_DeprecationWarning, "shown", 1));
    STATUS(PyErr_WarnEx(PyExc_ImportWarning, "hidden", 1));
    return Py_FinalizeEx();
}
