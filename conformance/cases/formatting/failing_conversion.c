/* When an argument cannot be converted, that failure is raised and the rest is not formatted. */
#include "probe.h"

void run(void) {
    PyObject *probe = new_probe();
    for (probe_outcome = PROBE_SUCCEEDS; probe_outcome <= PROBE_RETURNS_NONE; probe_outcome++) {
        TAKE(PyUnicode_FromFormat("%S and %R", probe, probe));
        TAKE(PyUnicode_FromFormat("%.0A", probe));
        TAKE(PyUnicode_FromFormat("%R %y", probe));
        SHOW(PyErr_Format(PyExc_ValueError, "%R", probe));
        REFS(probe);
    }
    Py_DECREF(probe);
}
