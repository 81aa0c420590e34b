/* Nested PyGILState_Ensure calls share a state, which goes, with all it holds, at the last release. */
#include "case.h"
#include <pthread.h>

static void *leave_an_error(void *value) {
    SHOW_INT(PyGILState_GetThisThreadState() == NULL);
    SHOW_INT(PyGILState_Check());
    SHOW_INT(PyThreadState_GetDict() == NULL);
    PyGILState_STATE outer = PyGILState_Ensure(), inner = PyGILState_Ensure();
    SHOW_INT(outer);
    SHOW_INT(inner);
    PyDict_SetItemString(PyThreadState_GetDict(), "mine", value);
    PyErr_SetObject(PyExc_ValueError, value);
    PyGILState_Release(inner);
    PENDING();
    REFS(value);
    PyGILState_Release(outer);
    SHOW_INT(PyGILState_GetThisThreadState() == NULL);
    return NULL;
}

void run(void) {
    PyObject *value = build("[]");
    pthread_t worker;
    Py_BEGIN_ALLOW_THREADS
    pthread_create(&worker, NULL, leave_an_error, value);
    pthread_join(worker, NULL);
    PyGILState_STATE again = PyGILState_Ensure();
    REFS(value);
    PyGILState_Release(again);
    SHOW_INT(PyGILState_Check());
    Py_END_ALLOW_THREADS
    Py_DECREF(value);
}
