/* PyErr_Print hands the error to sys.excepthook, and survives a hook that fails or is missing. */
#include "printing.h"

static PyObject *hook(PyObject *fails, PyObject *args) {
    PENDING();
    SHOW(args);
    TAKE(PyErr_GetHandledException());
    return fails == Py_True ? PyErr_Format(PyExc_KeyError, "the hook fails") : build("[]");
}

static void print_with(PyObject *replacement) {
    set_sys("excepthook", replacement);
    PyErr_SetString(PyExc_ValueError, "original");
    _PyTraceback_Add("f", "h.c", 1);
    DO(PyErr_Print());
}

void run(void) {
    static PyMethodDef definition = {"hook", hook, METH_VARARGS, NULL};
    SHOW(PySys_GetObject("excepthook"));
    SHOW_INT(PySys_GetObject("excepthook") == PySys_GetObject("__excepthook__"));
    print_with(PyCFunction_New(&definition, Py_False));
    print_with(PyCFunction_New(&definition, Py_True));
    print_with(Py_NewRef(Py_None));
    print_with(NULL);

    PyObject *original = must(PySys_GetObject("__excepthook__"));
    TAKE(PyObject_CallFunction(original, "ONO", Py_None, call(PyExc_OSError, "s", "direct"), Py_None));
    TAKE(PyObject_CallFunction(original, "iii", 1, 2, 3));
    TAKE(PyObject_CallFunction(original, "i", 1));
}
