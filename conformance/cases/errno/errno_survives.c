/* Raising from errno leaves errno as it was. */
#include "../exception_objects/instances.h"

void run(void) {
    errno = EACCES;
    PyErr_SetFromErrnoWithFilename(PyExc_OSError, "bad\xff");
    SHOW_INT(errno);
    SHOW_INT(PyErr_ExceptionMatches(PyExc_PermissionError));
    SHOW_INT(PyErr_ExceptionMatches(PyExc_FileNotFoundError));
    PyErr_Clear();
    errno = EACCES;
    PyErr_SetFromErrno(PyExc_OSError);
    SHOW_INT(errno);
    SHOW_ERROR();
}
