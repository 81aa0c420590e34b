/* SIGINTs that arrive at any instruction change neither the error nor errno, and raise only when checked. */
#include "strain.h"
#include <signal.h>
#include <time.h>

enum { INTERRUPTS = 300 };

void run(void) {
    timer_t timer;
    struct timespec period = {.tv_nsec = 200000};
    if (timer_create(CLOCK_MONOTONIC, &(struct sigevent){.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGINT}, &timer)) {
        exit(CASE_BROKEN);
    }
    timer_settime(timer, 0, &(struct itimerspec){period, period}, NULL);

    int interrupts = 0, disturbed = 0;
    while (interrupts < INTERRUPTS) {
        errno = EEXIST;
        PyErr_SetString(PyExc_ValueError, "raised in the storm");
        PyObject *error = PyErr_GetRaisedException();
        disturbed += errno != EEXIST || !PyErr_GivenExceptionMatches(error, PyExc_ValueError);
        Py_DECREF(error);
        if (PyErr_CheckSignals() < 0) {
            interrupts++;
            disturbed += !PyErr_ExceptionMatches(PyExc_KeyboardInterrupt);
            PyErr_Clear();
        }
    }
    timer_delete(timer);
    signal(SIGINT, SIG_IGN);
    PyErr_CheckSignals();
    PyErr_Clear();
    SHOW_INT(disturbed);
}
