/* A thread with a small stack gets RecursionError sooner, and still frees a nest of any depth. */
/* Not on 3.13: it counts levels instead of measuring the stack, and crashes. */
#include "strain.h"

static void *strain(void *core) {
    PyGILState_STATE gil = PyGILState_Ensure();
    DO(PyErr_Format(PyExc_ValueError, "%R", core));
    PyObject *tuples = tuples_around(Py_NewRef(core), 5000), *groups = groups_around(Py_NewRef(core), 5000);
    ATTEMPT(made(PyObject_Repr(tuples)));
    ATTEMPT(made(PyObject_CallMethod(groups, "split", "O", PyExc_KeyError)));
    Py_DECREF(tuples);
    Py_DECREF(groups);
    REFS(core);
    PyGILState_Release(gil);
    return NULL;
}

void run(void) {
    PyObject *core = call(PyExc_KeyError, "s", "core");
    run_in_thread(strain, core, 128 << 10);
    Py_DECREF(core);
}
