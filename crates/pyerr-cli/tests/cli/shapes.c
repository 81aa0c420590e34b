/* An extension module for --module and --call, with a fault in each function but `echo`. */
#include <Python.h>

static PyObject *echo(PyObject *Py_UNUSED(module), PyObject *args, PyObject *keywords) {
    return Py_BuildValue("OO", args, keywords ? keywords : Py_None);
}

static PyObject *keep(PyObject *Py_UNUSED(module), PyObject *value) {
    Py_INCREF(value);
    Py_RETURN_NONE;
}

static PyObject *label(PyObject *Py_UNUSED(module), PyObject *value) {
    PyObject *text = PyObject_Repr(value);
    PyObject *pair = text ? PyTuple_Pack(2, text, value) : NULL;
    if (pair) {
        Py_DECREF(text);
    }
    return pair;
}

static PyObject *complain(PyObject *Py_UNUSED(module), PyObject *message) {
    PyErr_SetObject(PyExc_ValueError, message);
    Py_RETURN_NONE;
}

static PyMethodDef functions[] = {
    {"echo", (PyCFunction)(void (*)(void))echo, METH_VARARGS | METH_KEYWORDS, NULL},
    {"keep", keep, METH_O, NULL},
    {"label", label, METH_O, NULL},
    {"complain", complain, METH_O, NULL},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "shapes", .m_methods = functions};

PyMODINIT_FUNC PyInit_shapes(void) {
    return PyModule_Create(&definition);
}
