/* Another thread may note a signal, but only the main thread's check raises it. */
#include "case.h"
#include <pthread.h>

static void *check_from_worker(void *unused) {
    PyErr_SetInterrupt();
    PyGILState_STATE gil = PyGILState_Ensure();
    STATUS(PyErr_CheckSignals());
    STATUS(PyOS_InterruptOccurred());
    STATUS(Py_MakePendingCalls());
    PyGILState_Release(gil);
    return unused;
}

void run(void) {
    pthread_t worker;
    Py_BEGIN_ALLOW_THREADS
    pthread_create(&worker, NULL, check_from_worker, NULL);
    pthread_join(worker, NULL);
    Py_END_ALLOW_THREADS
    STATUS(PyErr_CheckSignals());
}
