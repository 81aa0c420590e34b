/* Each way of raising takes as its context what was being handled at that moment. */
#include "case.h"

void run(void) {
    PyObject *handled = call(PyExc_KeyError, "s", "handled"), *later = call(PyExc_KeyError, "s", "later");
    PyObject *instance = call(PyExc_TypeError, "s", "instance");
    for (int way = 0; way < 6; way++) {
        PyErr_SetHandledException(handled);
        switch (way) {
        case 0: PyErr_SetString(PyExc_ValueError, "message"); break;
        case 1: PyErr_SetNone(PyExc_ValueError); break;
        case 2: PyErr_SetObject(PyExc_ValueError, Py_True); break;
        case 3: PyErr_Format(PyExc_ValueError, "way %d", way); break;
        case 4: errno = ENOENT, PyErr_SetFromErrno(PyExc_OSError); break;
        case 5: PyErr_SetObject(PyExc_TypeError, instance); break;
        }
        REFS(handled);
        PyErr_SetHandledException(later);
        REFS(handled);
        SHOW_ERROR();
        REFS(handled);
    }

    PyErr_SetHandledException(NULL);
    PyErr_SetString(PyExc_ValueError, "raised before anything was handled");
    PyErr_SetHandledException(later);
    SHOW_ERROR();
    DO(PyErr_SetObject(PyExc_KeyError, later));
    DO(PyErr_SetObject(PyExc_TypeError, instance));
    PyErr_SetHandledException(NULL);
    DO(PyErr_SetObject(PyExc_TypeError, instance));
    Py_DECREF(instance);
    Py_DECREF(handled);
    Py_DECREF(later);
}
