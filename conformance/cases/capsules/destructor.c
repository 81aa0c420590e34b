/* The destructor runs once, on a capsule that still answers, and shares the error indicator with its caller. */
#include "case.h"

static void announce(PyObject *capsule) {
    printf("freeing %s\n", (char *)PyCapsule_GetPointer(capsule, "text"));
    REFS(capsule);
    PENDING();
}

static void fail(PyObject *Py_UNUSED(capsule)) {
    PyErr_SetString(PyExc_OSError, "could not close");
}

void run(void) {
    PyObject *capsule = must(PyCapsule_New("plain", "text", announce));
    STATUS(PyCapsule_GetDestructor(capsule) == announce);
    DO(Py_DECREF(capsule));

    capsule = must(PyCapsule_New("payload", "text", announce));
    PyErr_SetObject(PyExc_ValueError, capsule);
    Py_DECREF(capsule);
    puts("the error holds the capsule");
    DO(PyErr_Clear());

    capsule = must(PyCapsule_New("while unwinding", "text", announce));
    PyErr_SetString(PyExc_KeyError, "pending");
    DO(Py_DECREF(capsule));

    capsule = must(PyCapsule_New("replaced", "text", announce));
    STATUS(PyCapsule_SetDestructor(capsule, fail));
    DO(Py_DECREF(capsule));

    capsule = must(PyCapsule_New("removed", "text", announce));
    STATUS(PyCapsule_SetDestructor(capsule, NULL));
    STATUS(PyCapsule_GetDestructor(capsule) == NULL);
    DO(Py_DECREF(capsule));
}
