/* Any other error given a place gains the attributes that a SyntaxError has. */
#include "../exception_objects/instances.h"

static int refuse_to_set(PyObject *self, PyObject *name, PyObject *value) {
    (void)self;
    SHOW(name);
    SHOW(value);
    PyErr_SetString(PyExc_RuntimeError, "frozen");
    return -1;
}

void run(void) {
    WRITE_FILE("source.py", "first\n");
    PyObject *classes[] = {
        Py_NewRef(PyExc_ValueError),
        Py_NewRef(PyExc_TabError),
        Py_NewRef(PyExc_ImportError),
        Py_NewRef(PyExc_OSError),
        subclass("demo.Frozen", PyExc_ValueError, Py_tp_setattro, refuse_to_set),
        subclass("demo.Unprintable", PyExc_ValueError, Py_tp_str, refuse),
    };
    for (int i = 0; i < 6; i++) {
        PyErr_SetString(classes[i], "bad");
        DESCRIBE_RAISED(PyErr_SyntaxLocationEx("source.py", 1, 2));
        Py_DECREF(classes[i]);
    }
}
