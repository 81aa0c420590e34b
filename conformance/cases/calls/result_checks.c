/* A callee that returns NULL with no error, or a result with one, causes SystemError. */
#include "../types/classes.h"

static PyObject *kept;

static PyObject *silent(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(args)) { return NULL; }

static PyObject *both(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(args)) {
    PyErr_SetString(PyExc_KeyError, "forgotten");
    return Py_NewRef(kept);
}

static int silent_init(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(args), PyObject *Py_UNUSED(keywords)) { return -1; }

void run(void) {
    static PyMethodDef slips[] = {{"silent", silent, METH_NOARGS, NULL}, {"silent", silent, METH_VARARGS, NULL},
                                  {"both", both, METH_NOARGS, NULL}, {"both", both, METH_VARARGS, NULL}};
    kept = build("[]");
    PyObject *none = build("()");
    for (size_t i = 0; i < Py_ARRAY_LENGTH(slips); i++) {
        PyObject *function = must(PyCFunction_New(&slips[i], NULL)), *descriptor = must(PyDescr_NewMethod(&PyList_Type, &slips[i]));
        TAKE(PyObject_CallNoArgs(function));
        TAKE(PyObject_Call(function, none, NULL));
        TAKE(PyObject_CallOneArg(descriptor, kept));
        REFS(kept);
        Py_DECREF(function);
        Py_DECREF(descriptor);
    }
    PyType_Slot slots[] = {{Py_tp_new, silent}, {Py_tp_new, both}, {Py_tp_init, silent_init}};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(slots); i++) {
        PyObject *class = must(from_slots("app.Slip", 0, 0, (PyType_Slot[]){slots[i], {0, NULL}}, NULL));
        TAKE(PyObject_CallNoArgs(class));
        Py_DECREF(class);
    }
    Py_DECREF(kept);
    Py_DECREF(none);
}
