/* The macros tell exception classes from their instances and from everything else. */
#include "instances.h"

void run(void) {
    PyObject *class = must(PyErr_NewException("package.module.Own", NULL, NULL));
    PyObject *from_spec = subclass("package.FromSpec", PyExc_KeyError, 0, NULL);
    PyObject *objects = build("(OOONNOO[])", PyExc_BaseException, class, from_spec, call(class, NULL),
                              call(PyExc_KeyboardInterrupt, NULL), &PyLong_Type, Py_None);
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(objects); i++) {
        PyObject *object = PyTuple_GET_ITEM(objects, i);
        SHOW(object);
        SHOW_INT(PyExceptionClass_Check(object) != 0);
        SHOW_INT(PyExceptionInstance_Check(object) != 0);
        SHOW(PyExceptionInstance_Class(object));
        if (PyExceptionClass_Check(object)) {
            SHOW_TEXT(PyExceptionClass_Name(object));
        }
    }
    Py_DECREF(objects);
    Py_DECREF(from_spec);
    Py_DECREF(class);
}
