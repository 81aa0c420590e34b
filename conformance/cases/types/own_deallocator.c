/* A heap class with its own deallocator and traversal works as a base, in and out of cycles. */
#include "classes.h"

typedef struct {
    PyObject_HEAD
    PyObject *item, *weak_list;
} Node;

static int traverse(PyObject *self, visitproc visit, void *arg) {
    Py_VISIT(Py_TYPE(self));
    Py_VISIT(((Node *)self)->item);
    return 0;
}

static int clear(PyObject *self) {
    Py_CLEAR(((Node *)self)->item);
    return 0;
}

static void deallocate(PyObject *self) {
    PyTypeObject *class = Py_TYPE(self);
    printf("freeing a %s\n", class->tp_name);
    PyObject_GC_UnTrack(self);
    PyObject_ClearWeakRefs(self);
    clear(self);
    class->tp_free(self);
    Py_DECREF(class);
}

void run(void) {
    PyMemberDef members[] = {{"item", Py_T_OBJECT_EX, offsetof(Node, item), 0, NULL},
                             {"__weaklistoffset__", Py_T_PYSSIZET, offsetof(Node, weak_list), Py_READONLY, NULL}, {0}};
    PyType_Slot slots[] = {{Py_tp_traverse, traverse}, {Py_tp_clear, clear}, {Py_tp_dealloc, deallocate}, {Py_tp_members, members}, {0, NULL}};
    PyObject *node = must(from_slots("app.Node", sizeof(Node), Py_TPFLAGS_HAVE_GC | Py_TPFLAGS_BASETYPE, slots, NULL));
    PyObject *classes[] = {subclass("Called", node), must(from_slots("app.Spec", 0, 0, slots + 4, node)), node};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(classes); i++) {
        show_layout(classes[i]);
        DO(Py_DECREF(call(classes[i], NULL)));
        PyObject *looped = call(classes[i], NULL);
        STATUS(set(looped, "item", looped));
        Py_DECREF(looped);
        REFS(classes[i]);
        DO(PyGC_Collect());
        REFS(classes[i]);
        Py_DECREF(classes[i]);
    }
}
