/* An error set by a deallocator survives the clearing that ran it. */
#include "probes.h"

static void raise_on_death(PyObject *self) {
    announce_death(self);
    PyErr_SetString(PyExc_OverflowError, "from the deallocator");
}

void run(void) {
    PyObject *class = class_with("spam.Spiteful", NULL, Py_tp_dealloc, raise_on_death);
    PyObject *instance = call(PyExc_TypeError, "s", "instance");
    for (int way = 0; way < 4; way++) {
        PyObject *value = must(PyObject_CallNoArgs(class));
        PyErr_SetObject(PyExc_ValueError, value);
        Py_DECREF(value);
        switch (way) {
        case 0: PyErr_Clear(); break;
        case 1: PyErr_SetString(PyExc_TypeError, "message"); break;
        case 2: PyErr_SetRaisedException(Py_NewRef(instance)); break;
        case 3: PyErr_Format(PyExc_TypeError, "way %d", way); break;
        }
        SHOW_ERROR();
    }
    Py_DECREF(instance);
    Py_DECREF(class);
}
