/* A finalizer that keeps its object saves it, from the collector or the deallocator, but only once. */
#include "case.h"

typedef struct {
    PyObject_HEAD
    PyObject *other;
} Node;

static PyObject *saved;

static void save(PyObject *self) {
    puts("finalizer");
    saved = Py_NewRef(self);
}

static int traverse(PyObject *self, visitproc visit, void *arg) {
    Py_VISIT(((Node *)self)->other);
    return 0;
}

static int clear(PyObject *self) {
    Py_CLEAR(((Node *)self)->other);
    PyErr_SetString(PyExc_ValueError, "from tp_clear");
    return 0;
}

static void deallocate(PyObject *self) {
    if (PyObject_CallFinalizerFromDealloc(self) == 0) {
        puts("freed");
        PyObject_GC_UnTrack(self);
        PyObject_GC_Del(self);
    }
}

static PyTypeObject NodeType = {
    PyVarObject_HEAD_INIT(NULL, 0).tp_name = "spam.Node", .tp_basicsize = sizeof(Node), .tp_flags = Py_TPFLAGS_HAVE_GC,
    .tp_dealloc = deallocate, .tp_traverse = traverse, .tp_clear = clear, .tp_finalize = save,
};

void run(void) {
    STATUS(PyType_Ready(&NodeType));
    PyObject *node = must(PyType_GenericAlloc(&NodeType, 0));
    SHOW_INT(PyObject_GC_IsFinalized(node));
    DO(Py_DECREF(node));
    SHOW_INT(PyObject_GC_IsFinalized(saved));
    DO(PyObject_CallFinalizer(saved));
    DO(Py_CLEAR(saved));

    PyGC_Collect();
    node = must(PyType_GenericAlloc(&NodeType, 0));
    ((Node *)node)->other = node;
    SHOW_INT(PyGC_Collect());
    REFS(saved);
    Py_CLEAR(saved);
    SHOW_INT(PyGC_Collect());
}
