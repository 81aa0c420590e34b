/* The child of a fork can raise and finalize, and does not inherit unhandled signals. */
#include "case.h"
#include <sys/wait.h>

void run(void) {
    PyOS_BeforeFork();
    PyErr_SetInterrupt();
    pid_t child = fork();
    if (child == 0) {
        PyOS_AfterFork_Child();
        STATUS(PyErr_CheckSignals());
        DO(PyErr_SetString(PyExc_ValueError, "in the child"));
        exit(Py_FinalizeEx());
    }
    int status = 0;
    waitpid(child, &status, 0);
    PyOS_AfterFork_Parent();
    SHOW_INT(status);
    STATUS(PyErr_CheckSignals());
}
