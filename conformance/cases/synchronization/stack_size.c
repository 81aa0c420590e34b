/* A new thread's stack has the size that was asked for, if that is not too small. */
#include "case.h"

static PyThread_type_lock done;

static void report(void *Py_UNUSED(argument)) {
    pthread_attr_t attributes;
    size_t size;
    pthread_getattr_np(pthread_self(), &attributes);
    pthread_attr_getstacksize(&attributes, &size);
    pthread_attr_destroy(&attributes);
    SHOW_INT(size);
    PyThread_release_lock(done);
}

void run(void) {
    size_t sizes[] = {1, 0x7FFF, 1 << 20, 0};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(sizes); i++) {
        STATUS(PyThread_set_stacksize(sizes[i]));
        STATUS(PyThread_get_stacksize());
    }
    done = PyThread_allocate_lock();
    PyThread_acquire_lock(done, WAIT_LOCK);
    PyThread_set_stacksize(16 << 20);
    PyThread_start_new_thread(report, NULL);
    PyThread_acquire_lock(done, WAIT_LOCK);
    PyThread_free_lock(done);
}
