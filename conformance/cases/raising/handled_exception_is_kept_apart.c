/* The handled exception is held by reference, and has nothing to do with the error that is set. */
#include "probes.h"

static void show_exc_info(void) {
    PyObject *type, *value, *traceback;
    PyErr_GetExcInfo(&type, &value, &traceback);
    SHOW_INT(traceback ? Py_REFCNT(traceback) : 0);
    TAKE(type);
    TAKE(value);
    TAKE(traceback);
    TAKE(PyErr_GetHandledException());
}

void run(void) {
    show_exc_info();
    PyObject *class = new_error_class("spam.Error", NULL), *error = call(class, "i", 1), *entry = new_traceback();
    PyErr_SetHandledException(error);
    REFS(error);
    PENDING();
    show_exc_info();
    PyException_SetTraceback(error, entry);
    PyErr_SetNone(PyExc_ValueError);
    PyErr_Clear();
    show_exc_info();
    PyErr_SetHandledException(Py_None);
    REFS(error);
    show_exc_info();

    PyErr_SetExcInfo(Py_NewRef(class), Py_NewRef(error), Py_NewRef(entry));
    REFS(class);
    REFS(error);
    REFS(entry);
    show_exc_info();
    PyErr_SetExcInfo(Py_NewRef(class), NULL, Py_NewRef(entry));
    show_exc_info();
    PyErr_SetExcInfo(NULL, Py_NewRef(error), NULL);
    show_exc_info();
    PyErr_SetExcInfo(Py_NewRef(Py_None), Py_NewRef(Py_None), Py_NewRef(Py_None));
    show_exc_info();
    REFS(class);
    REFS(error);
    REFS(entry);
    Py_DECREF(entry);
    Py_DECREF(error);
    Py_DECREF(class);
}
