/* Py_FatalError prints its message and the error that is set, and aborts. */
#include "case.h"
#include <sys/prctl.h>

void run(void) {
    /* The report names the thread, which is otherwise named after the program. */
    STATUS(prctl(PR_SET_NAME, "case"));
    PyErr_SetString(PyExc_ValueError, "the reason");
    Py_FatalError("cannot go on");
}
