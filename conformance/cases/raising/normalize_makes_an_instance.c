/* Normalizing builds the instance, may change the class, and swaps in any error that building raises. */
#include "probes.h"

static void normalize(PyObject *class, PyObject *given, PyObject *entry) {
    PyObject *type = Py_XNewRef(class), *value = Py_XNewRef(given), *traceback = Py_NewRef(entry);
    PyErr_NormalizeException(&type, &value, &traceback);
    printf("class %zd, value %zd, traceback %zd\n", class ? Py_REFCNT(class) : 0, given ? Py_REFCNT(given) : 0, Py_REFCNT(entry));
    SHOW_INT(traceback == entry);
    TAKE(type);
    TAKE(value);
    Py_XDECREF(traceback);
}

void run(void) {
    PyObject *entry = new_traceback();
    PyObject *classes[] = {NULL, Py_NewRef(PyExc_LookupError), Py_NewRef(PyExc_OSError), new_error_class("spam.Error", NULL),
                           class_with("spam.Failing", PyExc_Exception, Py_tp_init, failing_init),
                           class_with("spam.Changeling", PyExc_Exception, Py_tp_new, new_giving_a_key_error), build("[]")};
    PyObject *values[] = {NULL, Py_NewRef(Py_None), build("[]"), build("(is)", ENOENT, "gone"), call(PyExc_KeyError, "i", 1)};
    for (size_t c = 0; c < Py_ARRAY_LENGTH(classes); c++) {
        for (size_t v = 0; v < Py_ARRAY_LENGTH(values); v++) {
            normalize(classes[c], values[v], entry);
        }
        Py_XDECREF(classes[c]);
    }
    for (size_t v = 0; v < Py_ARRAY_LENGTH(values); v++) {
        Py_XDECREF(values[v]);
    }
    Py_DECREF(entry);
}
