/* A thread lock is not reentrant, another thread may release it, and a wait ends on time or on a signal. */
#include "case.h"

#include <signal.h>
#include <sys/time.h>

static unsigned long other_thread;

static void release(void *lock) {
    other_thread = PyThread_get_thread_ident();
    PyThread_release_lock(lock);
}

static void on_alarm(int Py_UNUSED(number)) {}

void run(void) {
    PyThread_init_thread();
    PyThread_type_lock lock = PyThread_allocate_lock();
    STATUS(PyThread_acquire_lock(lock, NOWAIT_LOCK));
    STATUS(PyThread_acquire_lock(lock, NOWAIT_LOCK));
    STATUS(PyThread_acquire_lock_timed(lock, 0, 0));

    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm}, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 2000}, {0, 2000}}, NULL);
    STATUS(PyThread_acquire_lock_timed(lock, 10000, 0));
    STATUS(PyThread_acquire_lock_timed(lock, -1, 1));
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 0}, {0, 0}}, NULL);

    unsigned long started = PyThread_start_new_thread(release, lock);
    STATUS(PyThread_acquire_lock(lock, WAIT_LOCK));
    STATUS(started == other_thread && started != PYTHREAD_INVALID_THREAD_ID);
    STATUS(PyThread_get_thread_ident() == pthread_self());
    STATUS(PyThread_get_thread_native_id() == (unsigned long)getpid());

    PyThread_release_lock(lock);
    STATUS(PyThread_acquire_lock_timed(lock, 1000, 1) == PY_LOCK_ACQUIRED);
    PyThread_free_lock(lock);
    PyThread_free_lock(NULL);
    /* Lets the detached thread end before the process does. */
    usleep(50000);
}
