/* Who owns the references that pass in and out of the indicator and the handled exception. */
#include "counts.h"

static void show_triple(void (*fill)(PyObject **, PyObject **, PyObject **)) {
    PyObject *class, *value, *traceback;
    fill(&class, &value, &traceback);
    NEW(class);
    NEW(value);
    NEW(traceback);
}

static void normalize(PyObject *base, PyObject *value, PyObject *entry) {
    PyObject *class = Py_NewRef(base), *instance = Py_NewRef(value), *traceback = Py_NewRef(entry);
    PyErr_NormalizeException(&class, &instance, &traceback);
    REFS(base);
    REFS(value);
    NEW(class);
    NEW(instance);
    NEW(traceback);
}

void run(void) {
    extern void _PyTraceback_Add(const char *function, const char *file, int line);
    PyObject *class = must(PyErr_NewException("app.Error", NULL, NULL));
    PyErr_SetNone(class);
    BORROWED(PyErr_Occurred());
    _PyTraceback_Add("function", "file.c", 1);
    PyObject *error = PyErr_GetRaisedException(), *traceback = must(PyException_GetTraceback(error));

    STEALS(error, PyErr_SetRaisedException(error));
    NEW(PyErr_GetRaisedException());
    STEALS(error, _PyErr_ChainExceptions1(error));
    PyErr_Clear();
    STEALS(error, PyErr_Restore(Py_NewRef(class), error, Py_NewRef(traceback)));
    show_triple(PyErr_Fetch);
    normalize(class, traceback, traceback);

    STEALS(error, PyErr_SetExcInfo(Py_NewRef(class), error, Py_NewRef(traceback)));
    NEW(PyErr_GetHandledException());
    show_triple(PyErr_GetExcInfo);
    PyErr_SetHandledException(NULL);
    RELEASE(class, error, traceback);
}
