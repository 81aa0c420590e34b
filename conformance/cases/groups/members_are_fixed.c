/* A group's message and members cannot change, whatever happens to its arguments. */
#include "groups.h"

static Py_ssize_t one(PyObject *self) {
    (void)self;
    return 1;
}

static PyObject *only_item(PyObject *self, Py_ssize_t index) {
    (void)self;
    return index == 0 ? leaf(ValueError, 1) : PyErr_Format(PyExc_IndexError, "past the end");
}

void run(void) {
    PyObject *list = build("[N]", leaf(ValueError, 1)), *error = group("fixed", "O", list);
    REFS(list), REFS(MEMBER(error, 0));
    PyList_Append(list, Py_None);
    describe(error);
    ATTR(error, "message");
    ATTR(error, "exceptions");
    STATUS(assign(error, "message", build("s", "other")));
    STATUS(assign(error, "exceptions", NULL));
#if PY_MINOR_VERSION >= 14 /* 3.13 crashes in the repr of a group that has no arguments. */
    STATUS(assign(error, "args", build("()")));
    describe(error);
#endif
    Py_DECREF(error);
    Py_DECREF(list);

    PyType_Slot slots[] = {{Py_sq_length, one}, {Py_sq_item, only_item}, {0, NULL}};
    PyType_Spec spec = {"demo.Sequence", 0, 0, Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, slots};
    PyObject *sequence = must(PyType_FromSpec(&spec));
    PyObject *unprintable = subclass("demo.Unprintable", sequence, Py_tp_repr, refuse);
    CONSTRUCT(PyExc_BaseExceptionGroup, "sN", "own sequence", call(sequence, NULL));
    CONSTRUCT(PyExc_BaseExceptionGroup, "sN", "unprintable", call(unprintable, NULL));
    Py_DECREF(unprintable);
    Py_DECREF(sequence);
}
