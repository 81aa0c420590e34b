/* PyErr_NoMemory gives a clean instance until too many are alive, and then a shared one. */
#include "../exception_objects/instances.h"

enum { ALIVE = 40 };

void run(void) {
    PyObject *witness = build("[]");
    for (int round = 0; round < 2; round++) {
        PyObject *errors[ALIVE];
        for (int i = 0; i < ALIVE; i++) {
            PyErr_NoMemory();
            errors[i] = PyErr_GetRaisedException();
            REFS(errors[i]);
            describe(errors[i]);
            ATTR(errors[i], "__suppress_context__");
            assign(errors[i], "witness", Py_NewRef(witness));
            /* Every other one is in a cycle. */
            PyException_SetCause(errors[i], i % 2 ? Py_NewRef(errors[i]) : NULL);
        }
        for (int i = 0; i < ALIVE; i++) {
            /* libpython would leave the flag set for the next instance in that memory. */
            assign(errors[i], "__suppress_context__", Py_NewRef(Py_False));
            Py_DECREF(errors[i]);
        }
        REFS(witness);
        PyGC_Collect();
        REFS(witness);
    }
    Py_DECREF(witness);
}
