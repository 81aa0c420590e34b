/* PySys_Write* cut long text, PySys_Format* do not; both keep a pending error and fall back on C's streams. */
#include "case.h"

static void write_all(const char *text) {
    PyErr_SetString(PyExc_KeyError, "pending");
    PySys_WriteStdout("%s|%5.2f\n", text, 1.5);
    PySys_WriteStderr("%s|%#x\n", text, 255);
    PySys_FormatStdout("%s|%R\n", text, Py_None);
    PySys_FormatStderr("%s|%T\n", text, Py_None);
    PySys_FormatStderr("%q");
    SHOW_ERROR();
}

void run(void) {
    char text[1200] = "";
    write_all("short");
    write_all("bad \xff");
    write_all(memset(text, 'x', 995));
    write_all(memset(text, 'x', 1100));
    PySys_SetObject("stdout", NULL);
    PySys_SetObject("stderr", Py_None);
    write_all("no stream");
    PySys_SetObject("stderr", Py_True);
    write_all("no write method");
    PySys_SetObject("stderr", Py_None);
}
