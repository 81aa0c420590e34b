/* What calls and lookups do when an error was left set before them. */
#include "../types/classes.h"

#define PENDING_THEN(expression) (PyErr_SetString(PyExc_KeyError, "pending"), TAKE(expression))

void run(void) {
    PyObject *class = subclass("Class", PyExc_Exception), *error = call(class, "i", 1), *args = build("(i)", 1), *module = must(PyModule_New("app"));
    PENDING_THEN(PyObject_CallNoArgs(class));
    PENDING_THEN(PyObject_CallNoArgs(PyExc_ValueError));
    PENDING_THEN(PyObject_CallObject(PyExc_ValueError, args));
    PENDING_THEN(PyObject_CallObject(PyExc_OSError, args));
    PENDING_THEN(PyObject_CallFunction(PyExc_ValueError, "s", "text"));
    PENDING_THEN(PyObject_CallMethod(error, "add_note", "s", "note"));
    PENDING_THEN(PyObject_GetAttrString(error, "args"));
    PENDING_THEN(PyObject_GetAttrString(error, "missing"));
    PENDING_THEN(PyObject_GetAttrString(class, "__name__"));
    PENDING_THEN(PyObject_GetAttrString(module, "__name__"));
    PENDING_THEN(PyObject_Str(error));
    PENDING_THEN(PyObject_Repr(class));
    PENDING_THEN(PyErr_NewException("app.Error", NULL, NULL));
    PENDING_THEN(PyBool_FromLong(PyObject_HasAttrString(error, "missing")));
    PENDING_THEN(PyBool_FromLong(PyObject_HasAttrString(class, "missing")));
    PENDING_THEN(PyBool_FromLong(PyObject_HasAttrString(module, "missing")));
    PENDING_THEN(PyBool_FromLong(PyObject_IsInstance(error, PyExc_KeyError)));
    Py_DECREF(module);
    Py_DECREF(args);
    Py_DECREF(error);
    Py_DECREF(class);
}
