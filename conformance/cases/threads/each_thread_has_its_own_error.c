/* Sixty-four threads take turns, and each finds its own error and handled exception again. */
#include "case.h"
#include <pthread.h>

enum { THREADS = 64, TURNS = 20 };
static int intact;

static void *take_turns(void *number) {
    PyGILState_STATE gil = PyGILState_Ensure();
    intact += !PyErr_Occurred() && !PyErr_GetHandledException();
    PyObject *handled = call(PyExc_KeyError, "n", (Py_ssize_t)number);
    PyErr_SetHandledException(handled);
    for (int turn = 0; turn < TURNS; turn++) {
        char expected[40];
        snprintf(expected, sizeof expected, "thread %p, turn %d", number, turn);
        PyErr_SetString(PyExc_ValueError, expected);
        Py_BEGIN_ALLOW_THREADS
        sched_yield();
        Py_END_ALLOW_THREADS
        PyObject *error = PyErr_GetRaisedException();
        PyObject *message = must(PyObject_Str(error));
        intact += PyUnicode_EqualToUTF8(message, expected) && ((PyBaseExceptionObject *)error)->context == handled;
        Py_DECREF(message);
        Py_DECREF(error);
    }
    Py_DECREF(handled);
    PyGILState_Release(gil);
    return NULL;
}

void run(void) {
    pthread_t threads[THREADS];
    PyEval_InitThreads();
    PyErr_SetString(PyExc_TypeError, "the main thread's");
    Py_BEGIN_ALLOW_THREADS
    for (size_t i = 0; i < THREADS; i++) {
        pthread_create(&threads[i], NULL, take_turns, (void *)i);
    }
    for (size_t i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
    }
    Py_END_ALLOW_THREADS
    SHOW_INT(intact);
    SHOW_ERROR();
}
