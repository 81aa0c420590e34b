/* PyErr_Restore wraps any value that is not exactly of the class, and steals all three even when it fails. */
#include "probes.h"

void run(void) {
    PyObject *handled = call(PyExc_EOFError, "s", "never the context");
    PyObject *classes = build("[NONNO]", new_error_class("spam.Error", NULL), PyExc_LookupError,
                              class_with("spam.Failing", PyExc_Exception, Py_tp_init, failing_init),
                              class_with("spam.NotAnException", PyExc_Exception, Py_tp_new, new_giving_a_list), &PyList_Type);
    PyObject *values[] = {NULL, Py_NewRef(Py_None), build("{}"), build("(ii)", 1, 2), call(PyExc_KeyError, "i", 1)};
    PyObject *tracebacks[] = {new_traceback(), Py_NewRef(Py_None), build("[]")};
    for (Py_ssize_t c = 0; c < PyList_GET_SIZE(classes); c++) {
        PyErr_SetHandledException(c == 0 ? handled : NULL);
        for (size_t v = 0; v < Py_ARRAY_LENGTH(values); v++) {
            PyObject *class = PyList_GET_ITEM(classes, c), *value = values[v], *traceback = tracebacks[(c + v) % 3];
            PyErr_Restore(Py_NewRef(class), Py_XNewRef(value), Py_NewRef(traceback));
            printf("class %zd, value %zd, traceback %zd\n", Py_REFCNT(class), value ? Py_REFCNT(value) : 0, Py_REFCNT(traceback));
            SHOW_ERROR();
        }
    }
    PyErr_SetNone(PyExc_ValueError);
    DO(PyErr_Restore(NULL, NULL, NULL));
    for (size_t i = 0; i < Py_ARRAY_LENGTH(values); i++) {
        Py_XDECREF(values[i]);
    }
    for (size_t i = 0; i < Py_ARRAY_LENGTH(tracebacks); i++) {
        Py_DECREF(tracebacks[i]);
    }
    Py_DECREF(classes);
    Py_DECREF(handled);
}
