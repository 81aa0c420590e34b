/* The setters need no GIL and keep errno, so a C signal handler may call them. */
#include "case.h"
#include <signal.h>

static void forward_as_interrupt(int number) {
    (void)number;
    PyErr_SetInterruptEx(SIGINT);
}

void run(void) {
    SHOW_INT(PyOS_setsig(SIGUSR1, forward_as_interrupt) == SIG_DFL);
    SHOW_INT(PyOS_getsig(SIGUSR1) == forward_as_interrupt);
    SHOW_INT(PyOS_getsig(0) == SIG_ERR);
    SHOW_INT(PyOS_setsig(SIGKILL, SIG_IGN) == SIG_ERR);
    Py_BEGIN_ALLOW_THREADS
    errno = EDOM;
    raise(SIGUSR1);
    SHOW_INT(errno);
    Py_END_ALLOW_THREADS
    STATUS(PyErr_CheckSignals());
}
