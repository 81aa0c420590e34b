/* In the plain C locale the standard streams are ASCII. */
#include "case.h"

int main(void) {
    setenv("LC_ALL", "C", 1);
    Py_Initialize();
    ATTR(PySys_GetObject("stdout"), "encoding");
    ATTR(PySys_GetObject("stdout"), "errors");
    PyErr_WarnEx(PyExc_UserWarning, "caf\xc3\xa9", 1);
    PyErr_SetString(PyExc_ValueError, "caf\xc3\xa9");
    PyErr_Print();
    return Py_FinalizeEx();
}
