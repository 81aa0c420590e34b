/* Recursion stops with RecursionError at the same depth of stack, on threads of any size. */
#include "case.h"
#include <pthread.h>

static int descend(int depth) {
    volatile char frame[200] = {0};
    if (Py_EnterRecursiveCall(" while descending")) {
        return depth;
    }
    int deepest = descend(depth + 1) + frame[0];
    Py_LeaveRecursiveCall();
    return deepest;
}

/* The depth is exact to within `grain` kilobytes: frames differ in size, and the main stack starts at random. */
static void overflow(int grain) {
    SHOW_INT(descend(0) > 50);
    PENDING();
    PyObject *error = PyErr_GetRaisedException();
    PyObject *message = must(PyObject_Str(error));
    int used = 0, end = 0;
    sscanf(PyUnicode_AsUTF8(message), "Stack overflow (used %d kB)%n", &used, &end);
    printf("about %d kB:%s\n", (used + grain / 2) / grain * grain, PyUnicode_AsUTF8(message) + end);
    Py_DECREF(message);
    Py_DECREF(error);
    STATUS(Py_EnterRecursiveCall(" once more"));
    Py_LeaveRecursiveCall();
}

static void *overflow_in_worker(void *unused) {
    PyGILState_STATE gil = PyGILState_Ensure();
    overflow(8);
    PyGILState_Release(gil);
    return unused;
}

void run(void) {
    overflow(128);
#if PY_MINOR_VERSION >= 14 /* 3.13 counts levels, and crashes on a small stack. */
    const size_t kilobytes[] = {64, 128, 1024};
#else
    const size_t kilobytes[] = {8192};
#endif
    for (size_t i = 0; i < Py_ARRAY_LENGTH(kilobytes); i++) {
        pthread_t worker;
        pthread_attr_t attributes;
        pthread_attr_init(&attributes);
        pthread_attr_setstacksize(&attributes, kilobytes[i] * 1024);
        Py_BEGIN_ALLOW_THREADS
        pthread_create(&worker, &attributes, overflow_in_worker, NULL);
        pthread_join(worker, NULL);
        Py_END_ALLOW_THREADS
        pthread_attr_destroy(&attributes);
    }
}
