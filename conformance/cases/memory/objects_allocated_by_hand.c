/* Each way to allocate an instance gives one reference, and takes one to a heap class. */
#include "case.h"

static void release(PyObject *self) {
    PyTypeObject *class = Py_TYPE(self);
    class->tp_free(self);
    Py_DECREF(class);
}

static int visit_class(PyObject *self, visitproc visit, void *arg) {
    Py_VISIT(Py_TYPE(self));
    return 0;
}

static PyTypeObject *new_class(unsigned flags) {
    PyType_Slot slots[] = {{Py_tp_dealloc, release}, {Py_tp_traverse, visit_class}, {0, NULL}};
    PyType_Spec spec = {"spam.Row", sizeof(PyVarObject), sizeof(long), flags, slots};
    return (PyTypeObject *)must(PyType_FromSpec(&spec));
}

static void show(void *made, int has_length) {
    PyObject *object = must(made);
    printf("refs %zd, class refs %zd, length %zd, collectable %d, tracked %d\n", Py_REFCNT(object), Py_REFCNT(Py_TYPE(object)),
           has_length ? Py_SIZE(object) : -1, PyObject_IS_GC(object), PyObject_GC_IsTracked(object));
    Py_DECREF(object);
}

void run(void) {
    PyTypeObject *plain = new_class(Py_TPFLAGS_DEFAULT), *collected = new_class(Py_TPFLAGS_HAVE_GC);
    show(PyObject_New(PyObject, plain), 0);
    show(PyObject_NewVar(PyVarObject, plain, 3), 1);
    show(PyObject_Init(PyObject_Malloc(64), plain), 0);
    show(PyObject_InitVar(PyObject_Malloc(64), plain, 2), 1);
    show(PyObject_GC_New(PyObject, collected), 0);
    PyVarObject *row = PyObject_GC_NewVar(PyVarObject, collected, 1);
    TAKE(PyObject_GC_Resize(PyVarObject, row, PY_SSIZE_T_MAX / 16));
    row = PyObject_GC_Resize(PyVarObject, row, 1000);
    PyObject_GC_Track(row);
    SHOW_INT(PyObject_GC_IsTracked((PyObject *)row));
    PyObject_GC_UnTrack(row);
    PyObject_GC_UnTrack(row);
    show(row, 1);

    TAKE(PyObject_Init(NULL, plain));
    TAKE(PyObject_InitVar(NULL, plain, 1));
    TAKE(PyObject_NewVar(PyVarObject, plain, PY_SSIZE_T_MAX / 16));
    TAKE(PyObject_GC_NewVar(PyVarObject, collected, -1));
    SLOT_IS(collected->tp_free, PyObject_GC_Del);
    SLOT_IS(plain->tp_free, PyObject_Free);
    Py_DECREF(plain);
    Py_DECREF(collected);
}
