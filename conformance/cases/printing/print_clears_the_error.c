/* PyErr_Print writes the error to stderr and clears it. With none set it does nothing. */
#include "printing.h"

void run(void) {
    DO(PyErr_Print());
    PyErr_SetString(PyExc_ValueError, "a message");
    DO(PyErr_Print());
    PyErr_SetNone(PyExc_KeyboardInterrupt);
    DO(PyErr_Print());
    PyErr_SetString(PyExc_ValueError, "");
    DO(PyErr_Print());
    PyErr_SetString(PyExc_KeyError, "two\nlines \xc3\xa9\xf0\x9f\x90\x8d\n");
    DO(PyErr_Print());
    PyErr_SetString(PyExc_OSError, "two\nlines \xc3\xa9\xf0\x9f\x90\x8d\n");
    DO(PyErr_Print());
    PyErr_NoMemory();
    DO(PyErr_Print());
    PyErr_SetObject(PyExc_ValueError, Py_None);
    DO(PyErr_Print());
}
