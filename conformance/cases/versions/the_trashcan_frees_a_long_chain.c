/* A deallocator inside Py_TRASHCAN_BEGIN frees a chain of any length. On 3.13 the macros call
   _PyTrash_thread_deposit_object and _PyTrash_thread_destroy_chain. */
#include "case.h"

typedef struct {
    PyObject_HEAD
    PyObject *next;
} Link;

static long freed;

static void link_dealloc(PyObject *self) {
    PyObject_GC_UnTrack(self);
    Py_TRASHCAN_BEGIN(self, link_dealloc)
    Py_XDECREF(((Link *)self)->next);
    PyObject_GC_Del(self);
    freed++;
    Py_TRASHCAN_END
}

static int link_traverse(PyObject *self, visitproc visit, void *arg) {
    Py_VISIT(((Link *)self)->next);
    return 0;
}

static PyTypeObject link_type = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "Link",
    .tp_basicsize = sizeof(Link),
    .tp_flags = Py_TPFLAGS_HAVE_GC,
    .tp_dealloc = link_dealloc,
    .tp_traverse = link_traverse,
};

void run(void) {
    STATUS(PyType_Ready(&link_type));
    PyObject *chain = NULL;
    for (int count = 0; count < 300000; count++) {
        Link *link = (Link *)must(PyObject_GC_New(Link, &link_type));
        link->next = chain;
        chain = (PyObject *)link;
    }
    DO(Py_DECREF(chain));
    SHOW_INT(freed);
}
