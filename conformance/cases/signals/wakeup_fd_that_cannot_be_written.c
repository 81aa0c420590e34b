/* A failed write to the wakeup descriptor is reported when pending calls run, and the signal still counts. */
#include "case.h"
#include <fcntl.h>

void run(void) {
    PySignal_SetWakeupFd(900);
    errno = EDOM;
    PyErr_SetInterrupt();
    SHOW_INT(errno);
    STATUS(PyErr_CheckSignals());
    fputs("checked\n", stderr);
    STATUS(Py_MakePendingCalls());

    int ends[2];
    SHOW_INT(pipe2(ends, O_NONBLOCK));
    while (write(ends[1], "full", 4) > 0) {
    }
    PySignal_SetWakeupFd(ends[1]);
    PyErr_SetInterrupt();
    STATUS(PyErr_CheckSignals());
    fputs("checked\n", stderr);
    STATUS(Py_MakePendingCalls());
    PySignal_SetWakeupFd(-1);
}
