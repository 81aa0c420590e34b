/* 100,000 raises shared among `size` threads, which give up the GIL after every 1,000. */
#define CHECKED_STEPS 1
#include "workload.h"

#include <pthread.h>

enum { RAISES = 100000, RAISES_PER_TURN = 1000, MOST_THREADS = 8 };

/* Guarded by the GIL, so that a count is lost if two threads ever run at once. */
static long matched;

static void *raise_share(void *unused) {
    PyGILState_STATE gil = PyGILState_Ensure();
    for (long turn = 0; turn < RAISES / RAISES_PER_TURN / size; turn++) {
        for (int i = 0; i < RAISES_PER_TURN; i++) {
            PyErr_SetString(CLASS(i), MESSAGE(i));
            matched += PyErr_Occurred() == CLASS(i);
            PyErr_Clear();
        }
        PyEval_RestoreThread(PyEval_SaveThread());
    }
    PyGILState_Release(gil);
    return unused;
}

STEP {
    pthread_t threads[MOST_THREADS];
    EXPECT(size <= MOST_THREADS);
    matched = 0;
    PyThreadState *state = PyEval_SaveThread();
    for (long t = 0; t < size; t++) {
        if (pthread_create(&threads[t], NULL, raise_share, NULL)) fail(__FILE__, __LINE__, "a thread");
    }
    for (long t = 0; t < size; t++) pthread_join(threads[t], NULL);
    PyEval_RestoreThread(state);
    EXPECT(matched == RAISES);
}
