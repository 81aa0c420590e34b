/* An object is released on an error path before its fields are set. */
#include "program.h"

typedef struct {
    PyObject_HEAD
    PyObject *label;
} Node;

static void node_dealloc(PyObject *self) {
    Py_XDECREF(((Node *)self)->label); /* sweep: crash */
    Py_TYPE(self)->tp_free(self);
}

static PyTypeObject NodeType = {
    PyVarObject_HEAD_INIT(NULL, 0).tp_name = "Node",
    .tp_basicsize = sizeof(Node),
    .tp_dealloc = node_dealloc,
};

static PyObject *make_node(PyObject *Py_UNUSED(self), PyObject *value) {
    Node *node = PyType_Ready(&NodeType) < 0 ? NULL : PyObject_New(Node, &NodeType);
    if (!node) {
        return NULL;
    }
#ifdef MENDED
    node->label = NULL;
#endif
    PyObject *label = PyObject_Repr(value);
    if (!label) {
        Py_DECREF(node);
        return NULL;
    }
    node->label = label;
    return (PyObject *)node;
}

MAIN(make_node, "d", 1.5)
