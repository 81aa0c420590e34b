/* A static type stays ready from one run to the next, with what was put in its dict. */
#include "case.h"

static PyObject *greet(PyObject *self, PyObject *unused) {
    (void)self, (void)unused;
    return PyUnicode_FromString("hello");
}

static PyMethodDef methods[] = {{"greet", greet, METH_NOARGS, NULL}, {0}};
static PyTypeObject Error = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "case.Error", .tp_methods = methods};

int main(void) {
    for (int round = 0; round < 3; round++) {
        Py_Initialize();
        SHOW_INT(PyType_HasFeature(&Error, Py_TPFLAGS_READY));
        if (round == 0) {
            Error.tp_base = (PyTypeObject *)PyExc_ValueError;
            if (PyType_Ready(&Error) < 0) {
                exit(CASE_BROKEN);
            }
            PyObject *name = build("s", "codes"), *codes = build("[ii]", 1, 2);
            STATUS(PyDict_SetItem(Error.tp_dict, name, codes));
            Py_DECREF(name);
            Py_DECREF(codes);
        }
        PyObject *error = call(&Error, "i", round);
        ATTR(error, "codes");
        ATTR(&Error, "__mro__");
        TAKE(PyObject_CallMethod(error, "greet", NULL));
        DO(PyErr_SetObject((PyObject *)&Error, error));
        Py_DECREF(error);
        SHOW_INT(Py_FinalizeEx());
    }
    return 0;
}
