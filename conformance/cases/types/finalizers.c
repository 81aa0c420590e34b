/* __del__ runs once, keeps a pending error, and may bring its object back. */
#include "classes.h"

static PyObject *rescued;

static void rescue(PyObject *self) {
    puts("finalizing");
    rescued = Py_NewRef(self);
}

void run(void) {
    PyObject *class = subclass("Mortal", PyExc_Exception), *object = call(class, NULL);
    define(class, "__del__", Py_NewRef(Py_None));
    PyErr_SetString(PyExc_KeyError, "pending");
    DO(Py_DECREF(object));
    object = call(class, NULL);
    STATUS(set(object, "self", object));
    DO(Py_DECREF(object));
    DO(PyGC_Collect());
    REFS(class);
    Py_DECREF(class);

    class = must(from_slots("app.Phoenix", 0, 0, (PyType_Slot[]){{Py_tp_finalize, rescue}, {0, NULL}}, PyExc_Exception));
    object = call(class, "i", 1);
    DO(Py_DECREF(object));
    SHOW(rescued);
    DO(Py_CLEAR(rescued));
    SHOW(rescued);
    Py_DECREF(class);
}
