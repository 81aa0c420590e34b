/* An instance dict that the library places for a C class, and the names that PyObject_Dir finds. */
#include "../types/classes.h"

static int traverse(PyObject *self, visitproc visit, void *arg) {
    Py_VISIT(Py_TYPE(self));
    return PyObject_VisitManagedDict(self, visit, arg);
}

static int clear(PyObject *self) {
    PyObject_ClearManagedDict(self);
    return 0;
}

void run(void) {
    PyType_Slot slots[] = {{Py_tp_traverse, traverse}, {Py_tp_clear, clear}, {0, NULL}};
    PyObject *class = must(from_slots("app.Open", 0, Py_TPFLAGS_HAVE_GC | Py_TPFLAGS_MANAGED_DICT, slots, NULL));
    PyObject *object = call(class, NULL), *module = must(PyModule_New("module"));
    show_layout(class);
    STATUS(set(object, "self", object));
    TAKE(PyObject_GenericGetDict(object, NULL));
    PyObject *names = must(PyObject_Dir(object));
    SHOW(PyList_GET_ITEM(names, 0));
    SHOW(PyList_GET_ITEM(names, PyList_GET_SIZE(names) - 1));
    TAKE(PyObject_Dir(module));
    Py_DECREF(object);
    REFS(class);
    PyGC_Collect();
    REFS(class);
    Py_DECREF(names);
    Py_DECREF(module);
    Py_DECREF(class);
}
