/* Only a signal with a handler is noted, and only a number out of range fails. */
#include "case.h"
#include <limits.h>
#include <signal.h>

void run(void) {
    DO(PyErr_SetInterrupt());
    STATUS(PyErr_CheckSignals());
    const int numbers[] = {INT_MIN, -1, 0, SIGHUP, SIGINT, SIGKILL, SIGUSR1, SIGPIPE, SIGTERM, 32, 33, 64, 65, INT_MAX};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(numbers); i++) {
        SHOW_INT(numbers[i]);
        STATUS(PyErr_SetInterruptEx(numbers[i]));
        STATUS(PyErr_CheckSignals());
    }
}
