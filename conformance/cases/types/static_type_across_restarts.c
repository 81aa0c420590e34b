/* A static type that was readied still works after Py_FinalizeEx and another Py_Initialize. */
#include "classes.h"

static PyObject *greet(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(nothing)) { return PyUnicode_FromString("hello"); }

static PyMethodDef methods[] = {{"greet", greet, METH_NOARGS, NULL}, {0}};
static PyTypeObject Error = {PyVarObject_HEAD_INIT(NULL, 0).tp_name = "app.Error", .tp_flags = Py_TPFLAGS_BASETYPE, .tp_methods = methods};

int main(void) {
    for (int round = 0; round < 3; round++) {
        Py_Initialize();
        Error.tp_base = (PyTypeObject *)PyExc_KeyError;
        STATUS(PyType_Ready(&Error));
        PyObject *child = subclass("Child", &Error), *error = call(child, "i", round);
        TAKE(method(error, "greet", NULL));
        ATTR(error, "args");
        Py_DECREF(error);
        Py_DECREF(child);
        SHOW_INT(Py_FinalizeEx());
    }
}
