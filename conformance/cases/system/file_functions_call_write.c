/* PyFile_WriteObject writes a repr or a str; PyFile_WriteString refuses to run over a pending error. */
#include "case.h"

void run(void) {
    PyObject *stream = PySys_GetObject("stderr"), *error = call(PyExc_ValueError, "s", "text");
    STATUS(PyFile_WriteObject(error, stream, 0));
    STATUS(PyFile_WriteObject(error, stream, Py_PRINT_RAW));
    STATUS(PyFile_WriteObject(NULL, stream, 0));
    STATUS(PyFile_WriteObject(error, NULL, 0));
    STATUS(PyFile_WriteObject(error, Py_None, 0));
    STATUS(PyFile_WriteString("text\n", stream));
    STATUS(PyFile_WriteString("bad \xff", stream));
    STATUS(PyFile_WriteString("text", NULL));
    STATUS(PyFile_WriteString("text", error));
    PyErr_SetString(PyExc_KeyError, "pending");
    STATUS(PyFile_WriteString("not written", stream));
    PyErr_SetString(PyExc_KeyError, "pending");
    STATUS(PyFile_WriteString("not written", NULL));
    REFS(error);
    Py_DECREF(error);
}
