/* Code that runs while an exception is printed may print another, or change the first. */
#include "printing.h"

static PyObject *print_another(PyObject *Py_UNUSED(self)) {
    PyErr_SetString(PyExc_KeyError, "from inside str");
    PyErr_PrintEx(0);
    return PyUnicode_FromString("noisy");
}

static PyObject *drop_the_chain(PyObject *self) {
    PyException_SetContext(self, NULL);
    PyException_SetTraceback(self, Py_None);
    return PyUnicode_FromString("forgetful");
}

static PyObject *replace_stderr(PyObject *Py_UNUSED(self)) {
    set_sys("stderr", new_recorder());
    return PyUnicode_FromString("meddling");
}

void run(void) {
    reprfunc functions[] = {print_another, drop_the_chain, replace_stderr};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(functions); i++) {
        HEADING("function %zu", i);
        PyObject *error = through(instance_with(PyExc_Exception, Py_tp_str, functions[i]), "f", "r.c", 1);
        PyException_SetContext(error, call(PyExc_ValueError, "s", "context"));
        set(error, "__notes__", build("[sN]", "first", instance_with(NULL, Py_tp_str, print_another)));
        display(error);
    }
}
