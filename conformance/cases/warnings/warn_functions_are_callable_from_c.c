/* warnings.warn and warn_explicit check their arguments, then act like the C functions. */
#include "filters.h"

void run(void) {
    PyObject *instance = call(PyExc_FutureWarning, "s", "instance"), *registry = build("{}"), *user = PyExc_UserWarning;
    interleave();
    TAKE(WARNINGS("warn", "s", "plain"));
    TAKE(WARNINGS("warn", "sOi", "with a class", PyExc_SyntaxWarning, 3));
    TAKE(WARNINGS("warn", "Oi", instance, 1));
    TAKE(WARNINGS("warn", "sOiO", "with a source", Py_None, 1, registry));
    TAKE(WARNINGS("warn", "sO", "bad class", PyExc_ValueError));
    TAKE(WARNINGS("warn", "si", "no class", 1));
    TAKE(WARNINGS("warn", "sOs", "bad level", user, "1"));
    TAKE(WARNINGS("warn", NULL));
    TAKE(WARNINGS("warn", "sOiOi", "too many", user, 1, Py_None, 1));
    TAKE(call_with_keywords("warn", build("{sssi}", "message", "m", "skip_file_prefixes", 1)));
    TAKE(call_with_keywords("warn", build("{sss(i)}", "message", "m", "skip_file_prefixes", 1)));
    TAKE(call_with_keywords("warn", build("{sssi}", "message", "m", "stacklvel", 1)));
    TAKE(WARNINGS("warn_explicit", "sOsisO", "explicit", user, "f.py", 2, "m", registry));
    TAKE(WARNINGS("warn_explicit", "sOsiO", "module None", user, "f.py", 2, Py_None));
    TAKE(WARNINGS("warn_explicit", "sOii", "bad file", user, 1, 2));
    TAKE(WARNINGS("warn_explicit", "sOsisOi", "bad globals", user, "f.py", 2, "m", Py_None, 1));
    TAKE(WARNINGS("warn_explicit", "sO", "too few", user));
    SHOW(registry);
    REFS(instance);
    Py_DECREF(instance);
    Py_DECREF(registry);
}
