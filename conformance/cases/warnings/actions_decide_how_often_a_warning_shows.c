/* Each action shows, hides or raises a repeated warning, and leaves its own marks in the registry. */
#include "filters.h"

void run(void) {
    const char *actions[] = {
        "error", "ignore", "always", "default", "module", "once",
#if PY_MINOR_VERSION >= 14 /* The action "all" is new in 3.14. */
        "all",
#endif
    };
    interleave();
    for (size_t i = 0; i < Py_ARRAY_LENGTH(actions); i++) {
        PyObject *registry = build("{}");
        puts(actions[i]);
        only_filter(actions[i]);
        for (int round = 0; round < 3; round++) {
            STATUS(PyErr_WarnEx(PyExc_UserWarning, "implicit", 1));
            STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "registered", "a.py", 1 + round / 2, "a", registry));
            STATUS(PyErr_WarnExplicit(PyExc_UserWarning, "unregistered", "a.py", 1 + round / 2, "a", NULL));
        }
        SHOW(registry);
        SHOW(PySys_GetObject("__warningregistry__"));
        ATTR(warnings(), "onceregistry");
        Py_DECREF(registry);
    }
}
