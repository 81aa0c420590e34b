/* PyErr_FormatUnraisable heads the report with a formatted message, if it can make one. */
#include "printing.h"

#define IGNORED(...) (PyErr_SetString(PyExc_ValueError, "ignored"), PyErr_FormatUnraisable(__VA_ARGS__), case_done(#__VA_ARGS__))

void run(void) {
    PyObject *object = build("[i]", 1), *unprintable = instance_with(NULL, Py_tp_repr, fail_with_runtime_error);
    IGNORED("Exception ignored while closing %R (%s, %d)", object, "twice", 2);
    REFS(object);
    IGNORED("");
    IGNORED(NULL);
    IGNORED("Closing %R", unprintable);
    IGNORED("Bad %q");
#if PY_MINOR_VERSION < 15 /* 3.15 crashes when no error is set. */
    DO(PyErr_FormatUnraisable("Nothing set %d", 1));
#endif
    Py_DECREF(object);
    Py_DECREF(unprintable);
}
