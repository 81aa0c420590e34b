/* A deallocator may keep its object, for _Py_NewReference to bring back. */
#include "case.h"

static PyObject *spare;

static void keep(PyObject *self) {
    puts(spare ? "freed" : "kept");
    if (spare) {
        PyTypeObject *class = Py_TYPE(self);
        class->tp_free(self);
        Py_DECREF(class);
    }
    spare = self;
}

void run(void) {
    PyType_Spec spec = {"demo.Recycled", sizeof(PyObject), 0, 0, (PyType_Slot[]){{Py_tp_dealloc, keep}, {0, NULL}}};
    PyObject *class = must(PyType_FromSpec(&spec));
    Py_DECREF(must(PyObject_CallNoArgs(class)));
    REFS(class);
    _Py_NewReference(spare);
    REFS(spare);
    REFS(class);
    Py_DECREF(spare);
    REFS(class);
    Py_DECREF(class);
}
