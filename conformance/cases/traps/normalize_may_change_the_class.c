/* The class becomes that of a given instance or of a failure to build one, but not the subclass that OSError picks. */
#include "case.h"

static void normalize(PyObject *given, PyObject *value) {
    PyObject *class = Py_NewRef(given), *traceback = NULL;
    PyErr_NormalizeException(&class, &value, &traceback);
    TAKE(class);
    TAKE(value);
    TAKE(traceback);
}

void run(void) {
    PyObject *base = must(PyErr_NewException("app.Base", NULL, NULL));
    PyObject *derived = must(PyErr_NewException("app.Derived", base, NULL));
    normalize(base, call(derived, "i", 1));
    normalize(derived, call(base, "i", 1));
    normalize(PyExc_OSError, build("(is)", ENOENT, "gone"));
    normalize(PyExc_UnicodeDecodeError, build("s", "too few arguments"));
    REFS(base);
    REFS(derived);
    Py_DECREF(derived);
    Py_DECREF(base);
}
