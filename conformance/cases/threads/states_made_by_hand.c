/* A state made with PyThreadState_New has an error of its own, on whichever thread runs it. */
#include "case.h"
#include <pthread.h>

static void *run_on(void *state) {
    PyEval_AcquireThread(state);
    SHOW_ERROR();
    PyErr_SetString(PyExc_TypeError, "set on the worker");
    PyEval_ReleaseThread(state);

    PyThreadState *own = PyThreadState_New(PyInterpreterState_Main());
    PyEval_RestoreThread(own);
    PENDING();
    PyThreadState_Clear(own);
    PyThreadState_DeleteCurrent();
    return NULL;
}

void run(void) {
    PyInterpreterState *interpreter = PyInterpreterState_Get();
    STATUS(PyInterpreterState_GetID(interpreter));
    STATUS(PyInterpreterState_GetID(NULL));
    PyThreadState *other = PyThreadState_New(interpreter);
    SHOW_INT(PyThreadState_GetInterpreter(other) == interpreter);
    SHOW_INT(PyThreadState_GetID(other));

    PyErr_SetString(PyExc_ValueError, "the first state's");
    PyThreadState *first = PyThreadState_Swap(other);
    PENDING();
    PyErr_SetString(PyExc_KeyError, "the other state's");
    SHOW_INT(PyThreadState_Swap(first) == other);
    SHOW_INT(PyThreadState_Swap(NULL) == first);

    pthread_t worker;
    pthread_create(&worker, NULL, run_on, other);
    pthread_join(worker, NULL);
    SHOW_INT(PyThreadState_Swap(first) == NULL);
    SHOW_ERROR();
    SHOW(other->current_exception);
    PyThreadState_Clear(other);
    PyThreadState_Delete(other);
}
