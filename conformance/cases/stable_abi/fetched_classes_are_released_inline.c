/* The old way to handle an error, in which the program itself releases the class that it fetched. */
#include "case.h"

static void fetch_and_release(PyObject *raised) {
    for (int round = 0; round < 20000; round++) {
        PyObject *class, *value, *traceback;
        PyErr_Format(raised, "round %d", round);
        PyErr_Fetch(&class, &value, &traceback);
        PyErr_NormalizeException(&class, &value, &traceback);
        if (round % 2) {
            Py_INCREF(class);
            Py_INCREF(value);
            PyErr_Restore(class, value, NULL);
            PyErr_Clear();
        }
        Py_DECREF(class);
        Py_DECREF(value);
        Py_XDECREF(traceback);
    }
    PyErr_SetString(raised, "still here");
    SHOW_ERROR();
}

void run(void) {
    fetch_and_release(PyExc_ValueError);
    fetch_and_release(PyExc_MemoryError);
    PyObject *own = must(PyErr_NewException("old.Error", PyExc_OSError, NULL));
    REFS(own);
    fetch_and_release(own);
    REFS(own);
    Py_DECREF(own);
}
