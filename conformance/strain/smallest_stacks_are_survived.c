/* On stacks too small for libpython, errors are still raised, warned about, printed and freed. */
#include "../cases/strain/strain.h"

static void *strain(void *unused) {
    PyGILState_STATE gil = PyGILState_Ensure();
    PyObject *core = call(PyExc_KeyError, "s", "core");
    DO(PyErr_Format(PyExc_ValueError, "%R", core));
    STATUS(PyErr_WarnEx(PyExc_DeprecationWarning, "ignored", 1));
    PyObject *tuples = tuples_around(Py_NewRef(core), 5000), *groups = groups_around(Py_NewRef(core), 5000);
    ATTEMPT(made(PyObject_Repr(tuples)));
    ATTEMPT(made(PyObject_CallMethod(groups, "split", "O", PyExc_KeyError)));
    PyObject *chain = chain_from(Py_NewRef(core), 5000);
    summarize_display(chain);
    Py_DECREF(chain);
    Py_DECREF(tuples);
    Py_DECREF(groups);
    REFS(core);
    Py_DECREF(core);
    PyGILState_Release(gil);
    return unused;
}

void run(void) {
    for (int kilobytes = 32; kilobytes <= 64; kilobytes *= 2) {
        SHOW_INT(kilobytes);
        run_in_thread(strain, NULL, (size_t)kilobytes << 10);
    }
}
