/* An instance of the class, or of a subclass, is raised itself, and the error takes its class. */
#include "case.h"

void run(void) {
    PyObject *instance = call(PyExc_KeyError, "s", "key");
    PyObject *classes[] = {PyExc_KeyError, PyExc_LookupError, PyExc_BaseException, PyExc_IndexError};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(classes); i++) {
        PyErr_SetObject(classes[i], instance);
        PENDING();
        REFS(instance);
        PyObject *raised = PyErr_GetRaisedException();
        SHOW_INT(raised == instance);
        TAKE(raised);
    }
    REFS(instance);
    Py_DECREF(instance);
}
