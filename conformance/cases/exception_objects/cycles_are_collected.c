/* The collector frees a cycle through any field that all exceptions share. */
#include "instances.h"

static int count(PyObject *object, void *total) {
    (void)object;
    ++*(int *)total;
    return 0;
}

void run(void) {
    const char *names[] = {"__cause__", "__context__", "args", "anything"};
    PyObject *witness = build("[]");
    for (int i = 0; i < 4; i++) {
        PyObject *error = call(PyExc_ValueError, "O", witness);
        assign(error, names[i], i == 2 ? build("(OO)", error, witness) : Py_NewRef(error));
        int referents = 0;
        Py_TYPE(error)->tp_traverse(error, count, &referents);
        printf("%s: tracked %d, %d referents\n", names[i], PyObject_GC_IsTracked(error), referents);
        Py_DECREF(error);
        REFS(witness);
        PyGC_Collect();
        REFS(witness);
    }
    Py_DECREF(witness);
}
