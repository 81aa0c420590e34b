/* A class's own constructor runs at once, with no error set; its failure is raised with a note. */
#include "probes.h"

void run(void) {
    PyObject *value = build("[i]", 1), *pair = build("(ii)", 1, 2);
    PyObject *classes[] = {
        class_with("spam.Announced", PyExc_Exception, Py_tp_init, announce_init),
        class_with("spam.Failing", PyExc_Exception, Py_tp_init, failing_init),
        class_with("spam.NotAnException", PyExc_Exception, Py_tp_new, new_giving_a_list),
        class_with("spam.Changeling", PyExc_Exception, Py_tp_new, new_giving_a_key_error),
        Py_NewRef(PyExc_UnicodeDecodeError),
        Py_NewRef(PyExc_BaseExceptionGroup),
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(classes); i++) {
        PyErr_SetString(PyExc_KeyError, "replaced");
        PyErr_SetString(classes[i], "message");
        PENDING();
        SHOW_ERROR();
        DO(PyErr_SetNone(classes[i]));
        DO(PyErr_SetObject(classes[i], Py_None));
        DO(PyErr_SetObject(classes[i], value));
        DO(PyErr_SetObject(classes[i], pair));
        REFS(value);
        REFS(classes[i]);
        Py_DECREF(classes[i]);
    }
    Py_DECREF(value);
    Py_DECREF(pair);
}
