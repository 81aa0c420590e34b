/* An __init__ that a class gains after a raise does not run for that error. */
#include "../exception_objects/instances.h"

static PyObject *late_init(PyObject *self, PyObject *args) {
    (void)self;
    SHOW(args);
    Py_RETURN_NONE;
}

void run(void) {
    static PyMethodDef definition = {"late_init", late_init, METH_VARARGS, NULL};
    PyObject *bases[] = {PyExc_ValueError, PyExc_OSError, PyExc_ImportError, PyExc_SystemExit};
    PyObject *init = must(PyCFunction_New(&definition, NULL));
    for (int i = 0; i < 4; i++) {
        PyObject *class = must(PyErr_NewException("demo.Changing", bases[i], NULL));
        PyErr_SetString(class, "before");
        SHOW_INT(PyObject_SetAttrString(class, "__init__", init));
        DESCRIBE(PyErr_GetRaisedException());
        DESCRIBE_RAISED(PyErr_SetString(class, "after"));
        Py_DECREF(class);
    }
    Py_DECREF(init);
}
