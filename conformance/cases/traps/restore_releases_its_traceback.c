/* The traceback that PyErr_Restore steals goes with the error, and one that it displaces goes at once. */
#include "../raising/probes.h"

void run(void) {
    PyObject *first = new_traceback(), *second = new_traceback(), *error = call(PyExc_KeyError, "i", 1);
    PyErr_Restore(Py_NewRef(PyExc_ValueError), build("s", "not yet an instance"), Py_NewRef(first));
    REFS(first);
    PyErr_Clear();
    REFS(first);

    PyErr_Restore(Py_NewRef(PyExc_KeyError), Py_NewRef(error), Py_NewRef(first));
    REFS(first);
    PyErr_Restore(Py_NewRef(PyExc_KeyError), Py_NewRef(error), Py_NewRef(second));
    REFS(first);
    REFS(second);
    Py_DECREF(error);
    PyErr_Restore(NULL, NULL, NULL);
    REFS(second);
    Py_DECREF(first);
    Py_DECREF(second);
}
