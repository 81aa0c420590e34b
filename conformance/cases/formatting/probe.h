/* An object whose str and repr say what error is pending, and then succeed or fail. */
#include "case.h"

static enum { PROBE_SUCCEEDS, PROBE_RAISES, PROBE_RETURNS_NONE } probe_outcome;

static PyObject *probe_text(PyObject *Py_UNUSED(self)) {
    PENDING();
    if (probe_outcome == PROBE_RAISES) {
        return PyErr_Format(PyExc_RuntimeError, "no text for %s", "probe");
    }
    return probe_outcome == PROBE_RETURNS_NONE ? Py_NewRef(Py_None) : PyUnicode_FromFormat("<%s>", "probe");
}

static PyObject *new_probe(void) {
    static PyTypeObject type = {
        PyVarObject_HEAD_INIT(NULL, 0).tp_name = "Probe",
        .tp_basicsize = sizeof(PyObject),
        .tp_repr = probe_text,
    };
    return must(PyType_Ready(&type) < 0 ? NULL : PyType_GenericAlloc(&type, 0));
}
