/* With EINTR, a signal that is waiting is raised instead. */
#include "../exception_objects/instances.h"

void run(void) {
    errno = EINTR;
    TAKE(PyErr_SetFromErrno(PyExc_OSError));
    PyErr_SetInterrupt();
    errno = ENOENT;
    PyErr_SetFromErrno(PyExc_OSError);
    PENDING();
    PyErr_Clear();
    errno = EINTR;
    TAKE(PyErr_SetFromErrnoWithFilename(PyExc_OSError, "file"));
    STATUS(PyErr_CheckSignals());
}
