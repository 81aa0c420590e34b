/* Py_INCREF and Py_DECREF from before 3.12 count immortal objects like any other. The library takes
   no references to those, so a balanced program lowers their counts, and they must not mind. */
#include "case.h"

enum { ROUNDS = 100000 };

static void count_down_and_up(PyObject *object) {
    for (int round = 0; round < ROUNDS; round++) {
        Py_IncRef(object);
        Py_DECREF(object);
    }
    SHOW(object);
    for (int round = 0; round < 3 * ROUNDS; round++) {
        Py_INCREF(object);
        Py_DecRef(object);
    }
    SHOW(object);
}

void run(void) {
    PyObject *shared = build("(OOOOOOOis()y)", Py_None, Py_True, Py_False, Py_Ellipsis, Py_NotImplemented,
                             PyExc_KeyError, &PyLong_Type, 7, "", "");
    for (Py_ssize_t index = 0; index < PyTuple_Size(shared); index++) {
        count_down_and_up(PyTuple_GetItem(shared, index));
    }
    Py_DECREF(shared);
    PyErr_SetObject(PyExc_KeyError, Py_None);
    SHOW_ERROR();
}
