/* _PyErr_FormatNote adds a note to the pending error. If it cannot, the failure takes over. */
/* Not on 3.13: it does not export _PyErr_FormatNote. */
#include "probe.h"

extern void _PyErr_FormatNote(const char *format, ...);

void run(void) {
    PyObject *probe = new_probe();
    PyObject *error = call(PyExc_KeyError, "s", "key");

    DO(_PyErr_FormatNote("no error to add %R to", probe));

    PyErr_SetString(PyExc_ValueError, "bad");
    _PyErr_FormatNote("in item %d", 3);
    DO(_PyErr_FormatNote("of %R", probe));

    PyErr_SetObject(PyExc_KeyError, error);
    DO(_PyErr_FormatNote("%y"));

    STATUS(PyObject_SetAttrString(error, "__notes__", Py_None));
    PyErr_SetObject(PyExc_KeyError, error);
    DO(_PyErr_FormatNote("no list to add to"));

    REFS(error);
    Py_DECREF(error);
    Py_DECREF(probe);
}
