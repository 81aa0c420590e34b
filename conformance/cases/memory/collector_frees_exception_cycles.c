/* Cycles live until the collector runs, which keeps the error that is set and can be turned off. */
#include "case.h"

static void drop_cycle(PyObject *held) {
    PyObject *first = call(PyExc_ValueError, "(O)", held), *second = must(PyObject_CallNoArgs(PyExc_KeyError));
    PyException_SetContext(first, second);
    PyException_SetCause(second, first);
}

void run(void) {
    PyObject *held = build("[]");
    PyGC_Collect();
    drop_cycle(held);
    REFS(held);
    PyErr_SetObject(PyExc_TypeError, held);
    SHOW_INT(PyGC_Collect());
    SHOW_ERROR();
    REFS(held);

    drop_cycle(held);
    SHOW_INT(PyGC_Disable());
    SHOW_INT(PyGC_IsEnabled());
    SHOW_INT(PyGC_Collect());
    SHOW_INT(PyGC_Enable());
    SHOW_INT(PyGC_Collect());

    for (int i = 0; i < SCALED(100000); i++) {
        drop_cycle(held);
    }
    REFS(held);
    STATUS(PyErr_CheckSignals());
    SHOW_INT(Py_REFCNT(held) < 100000);
    PyGC_Collect();
    REFS(held);
    Py_DECREF(held);
}
