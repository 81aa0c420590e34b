/* With several bases the order is C3's, and behaviour comes from the first base that defines it. */
#include "../types/classes.h"

static void derive(PyObject *bases) {
    PyObject *class = PyErr_NewException("app.Error", bases, NULL);
    SHOW(class);
    if (class) {
        show_layout(class);
        ATTR(class, "__mro__");
        REFS(bases);
        PyErr_SetString(class, "message");
        PyObject *error = PyErr_GetRaisedException();
        SHOW(error);
        TAKE(PyObject_Str(error));
        Py_DECREF(error);
        Py_DECREF(class);
    }
    Py_DECREF(bases);
}

void run(void) {
    PyObject *builtins[] = {PyExc_Exception, PyExc_KeyError, PyExc_ValueError, PyExc_OSError, PyExc_AttributeError,
                            PyExc_ImportError, PyExc_MemoryError, PyExc_StopIteration, PyExc_UnicodeDecodeError};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(builtins); i++) {
        for (size_t j = 0; j < Py_ARRAY_LENGTH(builtins); j++) {
            derive(build("(OO)", builtins[i], builtins[j]));
        }
    }
    PyObject *root = subclass("Root", PyExc_Exception), *left = subclass("Left", root), *right = subclass("Right", root);
    PyObject *mixin = subclass("Mixin", &PyBaseObject_Type);
    derive(build("(OOO)", left, right, PyExc_KeyError));
    derive(build("(OOO)", left, root, right));
    derive(build("(OO)", mixin, PyExc_OSError));
    derive(build("(OO)", PyExc_KeyError, mixin));
    Py_DECREF(root);
    Py_DECREF(left);
    Py_DECREF(right);
    Py_DECREF(mixin);
}
