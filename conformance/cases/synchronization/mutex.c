/* A PyMutex excludes other threads, and a thread that waits for one lets go of the GIL. */
#include "case.h"

static PyMutex mutex;
static long total;

static void *count(void *unused) {
    for (int i = 0; i < 20000; i++) {
        PyMutex_Lock(&mutex);
        total++;
        PyMutex_Unlock(&mutex);
    }
    return unused;
}

static void *unlock_with_the_gil(void *unused) {
    PyGILState_STATE state = PyGILState_Ensure();
    puts("the other thread has the GIL");
    PyMutex_Unlock(&mutex);
    PyGILState_Release(state);
    return unused;
}

void run(void) {
    /* The parentheses reach the functions behind the macros. */
    (PyMutex_Lock)(&mutex);
    (PyMutex_Unlock)(&mutex);
#if PY_MINOR_VERSION >= 14 /* PyMutex_IsLocked is new in 3.14. */
    STATUS((PyMutex_IsLocked)(&mutex));
    PyMutex_Lock(&mutex);
    STATUS((PyMutex_IsLocked)(&mutex));
    PyMutex_Unlock(&mutex);
#endif

    pthread_t threads[4];
    for (int i = 0; i < 4; i++) {
        pthread_create(&threads[i], NULL, count, NULL);
    }
    for (int i = 0; i < 4; i++) {
        pthread_join(threads[i], NULL);
    }
    SHOW_INT(total);

    PyMutex_Lock(&mutex);
    pthread_create(&threads[0], NULL, unlock_with_the_gil, NULL);
    PyErr_SetString(PyExc_KeyError, "kept across the wait");
    DO(PyMutex_Lock(&mutex));
    PyMutex_Unlock(&mutex);
    Py_BEGIN_ALLOW_THREADS
    pthread_join(threads[0], NULL);
    Py_END_ALLOW_THREADS
    SHOW_INT(mutex._bits);
}
