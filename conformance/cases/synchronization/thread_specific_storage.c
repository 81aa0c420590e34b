/* Each thread has a value of its own under a key, until the key is deleted. */
#include "case.h"

static void *visit(void *key) {
    SHOW_TEXT(PyThread_tss_get(key));
    SHOW_INT(PyThread_tss_set(key, "theirs"));
    SHOW_TEXT(PyThread_tss_get(key));
    return NULL;
}

void run(void) {
    Py_tss_t fixed = Py_tss_NEEDS_INIT, *keys[] = {&fixed, PyThread_tss_alloc()};
    for (int i = 0; i < 2; i++) {
        Py_tss_t *key = keys[i];
        STATUS(PyThread_tss_is_created(key));
        STATUS(PyThread_tss_create(key));
        STATUS(PyThread_tss_set(key, "ours"));
        STATUS(PyThread_tss_create(key));
        STATUS(PyThread_tss_is_created(key));

        pthread_t thread;
        pthread_create(&thread, NULL, visit, key);
        pthread_join(thread, NULL);
        SHOW_TEXT(PyThread_tss_get(key));

        PyThread_tss_delete(key);
        PyThread_tss_delete(key);
        STATUS(PyThread_tss_is_created(key));
        STATUS(PyThread_tss_create(key));
        SHOW_TEXT(PyThread_tss_get(key));
    }
    PyThread_tss_delete(&fixed);
    PyThread_tss_free(keys[1]);
    PyThread_tss_free(NULL);
}
