/* PyErr_Format drops a pending error before it formats, and chains only to a handled one. */
#include "probe.h"

void run(void) {
    PyObject *probe = new_probe();
    PyObject *first = call(PyExc_KeyError, "s", "first");

    PyErr_SetObject(PyExc_KeyError, first);
    SHOW(PyErr_Format(PyExc_ValueError, "%R", probe));
    PyErr_SetObject(PyExc_KeyError, first);
    SHOW(PyErr_Format(PyExc_ValueError, "%y"));
    REFS(first);

    PyErr_SetObject(PyExc_KeyError, first);
    TAKE(PyUnicode_FromFormat("%s %d %.2s %T", "keeps\xff it", 1, "a\xc3\xa9", first));

    PyErr_SetHandledException(first);
    SHOW(PyErr_Format(PyExc_ValueError, "while handling %S", first));
    SHOW(PyErr_Format(PyExc_ValueError, "%y"));
    PyErr_SetHandledException(NULL);

    REFS(first);
    Py_DECREF(first);
    Py_DECREF(probe);
}
