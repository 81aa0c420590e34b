/* The child of a fork has the forking thread's error, drops those of other threads, and finalizes. */
#include "strain.h"

static pthread_barrier_t barrier;

static void *hold_an_error(void *value) {
    PyGILState_STATE gil = PyGILState_Ensure();
    PyErr_SetObject(PyExc_KeyError, value);
    Py_BEGIN_ALLOW_THREADS
    pthread_barrier_wait(&barrier);
    pthread_barrier_wait(&barrier);
    Py_END_ALLOW_THREADS
    SHOW_ERROR();
    PyGILState_Release(gil);
    return NULL;
}

void run(void) {
    PyObject *value = build("[]");
    pthread_t holder;
    pthread_barrier_init(&barrier, NULL, 2);
    Py_BEGIN_ALLOW_THREADS
    holder = start_thread(hold_an_error, value, 256 << 10);
    pthread_barrier_wait(&barrier);
    Py_END_ALLOW_THREADS

    PyOS_BeforeFork();
    PyErr_SetString(PyExc_ValueError, "set before the fork");
    pid_t child = fork();
    if (child == 0) {
        SHOW_ERROR();
        PyOS_AfterFork_Child();
        REFS(value);
        Py_DECREF(value);
        DO(PyErr_SetString(PyExc_TypeError, "in the child"));
        _exit(Py_FinalizeEx());
    }
    int status;
    waitpid(child, &status, 0);
    SHOW_INT(status);
    SHOW_ERROR();
    PyOS_AfterFork_Parent();
    REFS(value);
    Py_BEGIN_ALLOW_THREADS
    pthread_barrier_wait(&barrier);
    pthread_join(holder, NULL);
    Py_END_ALLOW_THREADS
    Py_DECREF(value);
}
