/* What an error holds is released in a fixed order, with the indicator already changed. */
#include "probes.h"

static void raise_with_witnesses(void) {
    PyObject *value = new_witness("spam.Value"), *inner = new_witness("spam.InContext");
    PyObject *handled = call(PyExc_KeyError, "O", inner);
    PyErr_SetHandledException(handled);
    PyErr_SetObject(PyExc_ValueError, value);
    PyErr_SetHandledException(NULL);
    Py_DECREF(handled);
    Py_DECREF(inner);
    Py_DECREF(value);
}

void run(void) {
    PyObject *instance = call(PyExc_TypeError, "s", "instance");
    for (int way = 0; way < 7; way++) {
        raise_with_witnesses();
        SHOW_INT(way);
        switch (way) {
        case 0: PyErr_Clear(); break;
        case 1: PyErr_SetString(PyExc_TypeError, "message"); break;
        case 2: PyErr_SetObject(PyExc_TypeError, instance); break;
        case 3: PyErr_SetRaisedException(Py_NewRef(instance)); break;
        case 4: PyErr_Format(PyExc_TypeError, "way %d", way); break;
        case 5: PyErr_NoMemory(); break;
        case 6: PyErr_Restore(Py_NewRef(PyExc_TypeError), Py_NewRef(instance), NULL); break;
        }
        SHOW_ERROR();
    }
    Py_DECREF(instance);
}
