/* A real SIGINT sets nothing until the next check, which raises KeyboardInterrupt once. */
#include "case.h"
#include <signal.h>

void run(void) {
    STATUS(PyErr_CheckSignals());
    raise(SIGINT);
    raise(SIGINT);
    PENDING();
    STATUS(PyErr_CheckSignals());
    STATUS(PyErr_CheckSignals());

    raise(SIGINT);
    STATUS(PyOS_InterruptOccurred());
    STATUS(PyOS_InterruptOccurred());
    STATUS(PyErr_CheckSignals());
}
