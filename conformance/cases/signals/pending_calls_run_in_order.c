/* Pending calls run in order after signals, stop at the first failure, and are finished at exit. */
#include "case.h"

static int announce(void *text) {
    puts(text);
    return 0;
}

static int fail(void *text) {
    PyErr_SetString(PyExc_ValueError, text);
    return -1;
}

static int count(void *total) {
    ++*(int *)total;
    return 0;
}

void run(void) {
    SHOW_INT(Py_AddPendingCall(announce, "first"));
    Py_AddPendingCall(fail, "second");
    Py_AddPendingCall(announce, "third");
    STATUS(PyErr_CheckSignals());
    PyErr_SetInterrupt();
    for (int round = 0; round < 4; round++) {
        STATUS(Py_MakePendingCalls());
    }

    int accepted = 0, total = 0;
    while (accepted < 1000 && Py_AddPendingCall(count, &total) == 0) {
        accepted++;
    }
    STATUS(Py_MakePendingCalls());
    SHOW_INT(accepted);
    SHOW_INT(total);
    Py_AddPendingCall(announce, "at exit");
}
