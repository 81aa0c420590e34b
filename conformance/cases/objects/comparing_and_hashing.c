/* Comparison asks a subclass first, then reflects, then falls back on identity. */
#include "../types/classes.h"

static PyObject *decline(PyObject *a, PyObject *b, int op) {
    printf("  %s %d %s\n", Py_TYPE(a)->tp_name, op, Py_TYPE(b)->tp_name);
    Py_RETURN_NOTIMPLEMENTED;
}

void run(void) {
    PyObject *base = must(from_slots("app.Base", 0, Py_TPFLAGS_BASETYPE, (PyType_Slot[]){{Py_tp_richcompare, decline}, {0, NULL}}, NULL));
    PyObject *child = subclass("Child", base), *a = call(base, NULL), *b = call(child, NULL), *plain = call(&PyBaseObject_Type, NULL);
    for (int op = Py_LT; op <= Py_GE; op++) {
        TAKE(PyObject_RichCompare(a, b, op));
        TAKE(PyObject_RichCompare(b, a, op));
        TAKE(PyObject_RichCompare(a, a, op));
        STATUS(PyObject_RichCompareBool(a, a, op));
        STATUS(PyObject_RichCompareBool(plain, Py_None, op));
    }
    STATUS(PyObject_Hash(b));
    STATUS(PyObject_HashNotImplemented(plain));
    STATUS(PyObject_Hash(plain) == Py_HashPointer(plain));
    STATUS(PyObject_GenericHash(a) == Py_HashPointer(a));
    STATUS(Py_HashPointer((void *)0x1234));
    STATUS(Py_HashPointer((void *)-1));
    PyObject *owned[] = {a, b, plain, child, base};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(owned); i++) {
        Py_DECREF(owned[i]);
    }
}
