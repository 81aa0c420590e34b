/* PyErr_SetFromErrnoWithFilename, matched against FileNotFoundError, then clear. */
#include "workload.h"

STEP {
    errno = ENOENT;
    PyErr_SetFromErrnoWithFilename(PyExc_OSError, MESSAGE(i));
    int matches = PyErr_ExceptionMatches(PyExc_FileNotFoundError);
    EXPECT(matches);
    EXPECT_RAISED(PyExc_FileNotFoundError, "[Errno 2] %s: '%s'", strerror(ENOENT), MESSAGE(i));
    PyErr_Clear();
}
