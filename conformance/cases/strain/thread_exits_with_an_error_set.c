/* An error that a thread leaves set goes with its state: at the release, or else at finalization. */
#include "strain.h"

static PyObject *witness;

static void announce(PyObject *self) {
    puts("the error's argument is freed");
    PyTypeObject *class = Py_TYPE(self);
    class->tp_free(self);
    Py_DECREF(class);
}

static void *leave_an_error(void *releases_state) {
    PyGILState_STATE gil = PyGILState_Ensure();
    PyObject *argument = must(PyObject_CallNoArgs(witness));
    PyErr_SetObject(PyExc_ValueError, argument);
    Py_DECREF(argument);
    if (releases_state) {
        PyGILState_Release(gil);
    } else {
        PyEval_SaveThread();
    }
    return NULL;
}

void run(void) {
    PyType_Slot slots[] = {{Py_tp_dealloc, announce}, {0, NULL}};
    witness = must(PyType_FromSpec(&(PyType_Spec){.name = "case.Witness", .slots = slots}));
    DO(run_in_thread(leave_an_error, "releases", 256 << 10));
    DO(run_in_thread(leave_an_error, NULL, 256 << 10));
    Py_DECREF(witness);
    puts("finalizing");
}
