/* The older form of thread-specific storage, whose keys are ints. */
#include "case.h"

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

static int key;

static void *look(void *unused) {
    SHOW_TEXT(PyThread_get_key_value(key));
    return unused;
}

void run(void) {
    SHOW_INT((key = PyThread_create_key()) >= 0);
    look(NULL);
    SHOW_INT(PyThread_set_key_value(key, "first"));
    SHOW_INT(PyThread_set_key_value(key, "second"));
    look(NULL);
    pthread_t other;
    pthread_create(&other, NULL, look, NULL);
    pthread_join(other, NULL);
    PyThread_delete_key_value(key);
    look(NULL);
    PyThread_delete_key(key);
    SHOW_INT(PyThread_set_key_value(key, "too late"));
}
