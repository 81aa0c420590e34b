/* Notes follow the message, whatever __notes__ holds. */
#include "printing.h"

static void with_notes(PyObject *notes) {
    PyObject *error = call(PyExc_ValueError, "s", "message");
    set(error, "__notes__", notes);
    TAKE(traceback_call("format_exception_only", build("(O)", error), NULL));
    display(error);
}

static PyObject *refuse_notes(PyObject *self, PyObject *name) {
    if (PyUnicode_CompareWithASCIIString(name, "__notes__") == 0) {
        return PyErr_Format(PyExc_KeyError, "no notes");
    }
    return PyObject_GenericGetAttr(self, name);
}

void run(void) {
    with_notes(build("[ss]", "first", "second"));
    with_notes(build("[sss]", "two\nlines", "", "ends\r\n"));
    with_notes(build("(siO)", "a tuple", 5, Py_None));
    with_notes(build("[]"));
    with_notes(Py_NewRef(Py_None));
    with_notes(build("s", "a\nstring"));
    with_notes(build("y", "bytes"));
    with_notes(build("i", 42));
    with_notes(build("{si}", "key", 1));
    with_notes(build("[N]", instance_with(NULL, Py_tp_str, fail_with_runtime_error)));
    with_notes(instance_with(NULL, Py_tp_repr, fail_with_runtime_error));
    display(instance_with(PyExc_Exception, Py_tp_getattro, refuse_notes));
}
