/* PyErr_SetObject takes NULL for no arguments, and PyErr_GivenExceptionMatches takes it on either side. */
#include "case.h"

void run(void) {
    DO(PyErr_SetObject(PyExc_KeyError, NULL));
    DO(PyErr_SetObject(PyExc_OSError, NULL));
    DO(PyErr_SetObject(PyExc_UnicodeDecodeError, NULL));
    STATUS(PyErr_GivenExceptionMatches(NULL, PyExc_BaseException));
    STATUS(PyErr_GivenExceptionMatches(PyExc_KeyError, NULL));
    STATUS(PyErr_GivenExceptionMatches(NULL, NULL));
    STATUS(PyErr_GivenExceptionMatches(PyErr_Occurred(), PyExc_BaseException));
    PyErr_SetObject(PyExc_KeyError, NULL);
    STATUS(PyErr_ExceptionMatches(NULL));
}
