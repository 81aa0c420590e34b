/* PyErr_SetImportError raises with a message, a name and a path. */
#include "../exception_objects/instances.h"

static int init_and_report(PyObject *self, PyObject *args, PyObject *kwargs) {
    SHOW(args);
    SHOW(kwargs);
    return ((PyTypeObject *)PyExc_ImportError)->tp_init(self, args, kwargs);
}

void run(void) {
    PyObject *message = build("[s]", "message"), *name = build("[s]", "name"), *path = build("[s]", "path");
    SHOW_INT(PyErr_SetImportError(message, name, path) == NULL);
    REFS(message), REFS(name), REFS(path);
    DESCRIBE(PyErr_GetRaisedException());
    DESCRIBE_RAISED(PyErr_SetImportError(message, NULL, NULL));
    TAKE(PyErr_SetImportError(NULL, name, path));

    PyObject *own = subclass("demo.Own", PyExc_ImportError, Py_tp_init, init_and_report);
    DESCRIBE_RAISED(PyErr_SetImportErrorSubclass(own, message, name, NULL));
    DESCRIBE_RAISED(PyErr_SetImportErrorSubclass(PyExc_ModuleNotFoundError, message, NULL, path));
    TAKE(PyErr_SetImportErrorSubclass(PyExc_ValueError, message, name, path));
    TAKE(PyErr_SetImportErrorSubclass(PyExc_ValueError, NULL, name, path));
    TAKE(PyErr_SetImportErrorSubclass(name, message, name, path));

    PyErr_SetString(PyExc_KeyError, "earlier");
    TAKE(PyErr_SetImportError(message, name, path));
    PyObject *handled = call(PyExc_KeyError, "s", "handled");
    PyErr_SetHandledException(handled);
    TAKE(PyErr_SetImportError(message, name, path));
    PyErr_SetHandledException(NULL);
    REFS(message), REFS(name), REFS(path);
    Py_DECREF(handled);
    Py_DECREF(own);
    Py_DECREF(message);
    Py_DECREF(name);
    Py_DECREF(path);
}
