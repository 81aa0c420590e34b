/* 64 threads hold an error each at the same time, again and again, and each gets its own back. */
#include "strain.h"

enum { THREADS = 64, ROUNDS = 10 };

static pthread_barrier_t all_have_raised;
static int kept;

static void *raise_and_wait(void *argument) {
    int number = (int)(intptr_t)argument;
    PyObject *class = number % 2 ? PyExc_ValueError : PyExc_TypeError;
    PyGILState_STATE gil = PyGILState_Ensure();
    for (int round = 0; round < ROUNDS; round++) {
        PyErr_Format(class, "%d", round * THREADS + number);
        Py_BEGIN_ALLOW_THREADS
        pthread_barrier_wait(&all_have_raised);
        Py_END_ALLOW_THREADS
        int matches = PyErr_ExceptionMatches(class);
        PyObject *error = PyErr_GetRaisedException(), *text = must(PyObject_Str(error));
        kept += matches && atoi(PyUnicode_AsUTF8(text)) == round * THREADS + number;
        Py_DECREF(text);
        Py_DECREF(error);
    }
    PyGILState_Release(gil);
    return NULL;
}

void run(void) {
    pthread_t threads[THREADS];
    pthread_barrier_init(&all_have_raised, NULL, THREADS);
    PyErr_SetString(PyExc_KeyError, "main");
    Py_BEGIN_ALLOW_THREADS
    for (intptr_t i = 0; i < THREADS; i++) {
        threads[i] = start_thread(raise_and_wait, (void *)i, 256 << 10);
    }
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
    }
    Py_END_ALLOW_THREADS
    SHOW_INT(kept);
    SHOW_ERROR();
}
