/* errno is read before the old error is released, a name is decoded or a constructor runs. */
#include "strain.h"

static void spoil_errno(PyObject *self) {
    errno = EPERM;
    PyTypeObject *class = Py_TYPE(self);
    class->tp_free(self);
    Py_DECREF(class);
}

static int initialize_and_spoil_errno(PyObject *self, PyObject *arguments, PyObject *keywords) {
    errno = EPERM;
    return ((PyTypeObject *)PyExc_Exception)->tp_init(self, arguments, keywords);
}

static void set_an_error_that_spoils_errno(PyObject *spoiler) {
    PyObject *argument = must(PyObject_CallNoArgs(spoiler));
    PyErr_SetObject(PyExc_ValueError, argument);
    Py_DECREF(argument);
    errno = ENOENT;
}

void run(void) {
    PyType_Slot freeing[] = {{Py_tp_dealloc, spoil_errno}, {0, NULL}};
    PyType_Slot making[] = {{Py_tp_init, initialize_and_spoil_errno}, {Py_tp_base, PyExc_Exception}, {0, NULL}};
    PyObject *spoiler = must(PyType_FromSpec(&(PyType_Spec){.name = "case.Spoiler", .slots = freeing}));
    PyObject *class = must(PyType_FromSpec(&(PyType_Spec){.name = "case.Error", .slots = making}));

    errno = ENOENT;
    TAKE(PyErr_SetFromErrno(class));
    errno = ENOENT;
    TAKE(PyErr_SetFromErrnoWithFilename(PyExc_OSError, "not UTF-8: \xff"));
    set_an_error_that_spoils_errno(spoiler);
    PyErr_SetFromErrno(PyExc_OSError);
    PENDING();
    PyErr_Clear();

    PyThreadState *state = PyEval_SaveThread();
    errno = EEXIST;
    PyEval_RestoreThread(state);
    TAKE(PyErr_SetFromErrno(PyExc_OSError));
    Py_DECREF(class);
    Py_DECREF(spoiler);
}
