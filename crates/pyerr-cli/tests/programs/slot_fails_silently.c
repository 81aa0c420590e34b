/* A slot returns NULL with no error, which the library passes on unchecked. */
#include "program.h"

static PyObject *describe(PyObject *Py_UNUSED(self)) {
#ifdef MENDED
    PyErr_SetNone(PyExc_NotImplementedError);
#endif
    return NULL;
}

static PyType_Slot slots[] = {{Py_tp_repr, describe}, {0, NULL}};
static PyType_Spec spec = {"shapes.Shape", sizeof(PyObject), 0, Py_TPFLAGS_DEFAULT, slots};

int main(void) {
    Py_Initialize();
    PyObject *class = PyType_FromSpec(&spec);
    PyObject *shape = class ? PyObject_CallNoArgs(class) : NULL;
    PyObject *text = shape ? PyObject_Repr(shape) : NULL; /* check: null-without-error */
    Py_XDECREF(shape);
    Py_XDECREF(class);
    return finish(text);
}
