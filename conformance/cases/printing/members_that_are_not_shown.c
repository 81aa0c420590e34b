/* Members after the fifteenth are left out, yet their text is asked for and they count as shown. */
#include "printing.h"

static PyObject *loud_str(PyObject *Py_UNUSED(self)) {
    fputs("str is called\n", stderr);
    return PyUnicode_FromString("loud");
}

/* Fifteen plain members, then `last`, which is released. The first member has `cause`. */
static PyObject *group_ending_in(PyObject *last, PyObject *cause) {
    PyObject *members = build("[]");
    for (int i = 0; i < 15; i++) {
        PyObject *member = call(PyExc_ValueError, "s", "plain");
        if (i == 0 && cause) {
            PyException_SetCause(member, Py_NewRef(cause));
        }
        PyList_Append(members, member);
        Py_DECREF(member);
    }
    PyList_Append(members, last);
    Py_DECREF(last);
    return group_of("wide", members);
}

void run(void) {
    HEADING("a class with its own str");
    display(group_ending_in(instance_with(PyExc_Exception, Py_tp_str, loud_str), NULL));
    HEADING("an argument with its own str");
    display(group_ending_in(call(PyExc_TypeError, "N", instance_with(NULL, Py_tp_str, loud_str)), NULL));

    HEADING("a hidden member is the cause of a shown one");
    PyObject *shared = call(PyExc_KeyError, "s", "shared");
    display(group_ending_in(Py_NewRef(shared), shared));
    HEADING("a hidden member has the same cause as a shown one");
    PyObject *hidden = call(PyExc_TypeError, "s", "hidden");
    PyException_SetCause(hidden, Py_NewRef(shared));
    display(group_ending_in(hidden, shared));

    /* An outline leaves no member out. */
    TAKE(traceback_call("format_exception_only", build("(N)", group_ending_in(Py_NewRef(shared), NULL)),
                        build("{sO}", "show_group", Py_True)));
    REFS(shared);
    Py_DECREF(shared);
}
