/* Py_CLEAR and Py_SETREF evaluate their target once, and store in it before they release. */
#include "case.h"

static PyObject *slots[3];

static void watcher_dealloc(PyObject *self) {
    printf("while it is released, the slot holds %s\n", slots[0] ? Py_TYPE(slots[0])->tp_name : "NULL");
    PyObject_Del(self);
}

static PyTypeObject Watcher = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "Watcher",
    .tp_basicsize = sizeof(PyObject),
    .tp_dealloc = watcher_dealloc,
};

void run(void) {
    STATUS(PyType_Ready(&Watcher));
    PyObject *list = build("[]");

    slots[0] = PyObject_New(PyObject, &Watcher);
    Py_CLEAR(slots[0]);
    slots[0] = PyObject_New(PyObject, &Watcher);
    Py_SETREF(slots[0], Py_NewRef(list));
    REFS(list);

    PyObject **cursor = slots;
    Py_CLEAR(*cursor++);
    Py_XSETREF(*cursor++, Py_XNewRef(list));
    Py_CLEAR(*cursor++);
    SHOW_INT(cursor - slots);
    REFS(list);

    PyListObject *typed = (PyListObject *)slots[1];
    Py_CLEAR(typed);
    SHOW_INT(typed == NULL);
    REFS(list);
    Py_DECREF(list);
}
