/* Each signal writes its number to the wakeup descriptor. */
#include "case.h"
#include <fcntl.h>
#include <signal.h>

static void show_written(int descriptor) {
    unsigned char bytes[8];
    ssize_t count = read(descriptor, bytes, sizeof bytes);
    SHOW_INT(count);
    for (ssize_t i = 0; i < count; i++) {
        SHOW_INT(bytes[i]);
    }
}

void run(void) {
    int ends[2];
    SHOW_INT(pipe2(ends, O_NONBLOCK));
    SHOW_INT(PySignal_SetWakeupFd(ends[1]));
    raise(SIGINT);
    PyErr_SetInterrupt();
    PyErr_SetInterruptEx(SIGUSR1);
    show_written(ends[0]);
    STATUS(PyErr_CheckSignals());

    SHOW_INT(PySignal_SetWakeupFd(-7) == ends[1]);
    SHOW_INT(PySignal_SetWakeupFd(-1));
    PyErr_SetInterrupt();
    show_written(ends[0]);
    STATUS(PyErr_CheckSignals());
}
