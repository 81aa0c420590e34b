/* What except* clauses re-raised keeps its place in the original; what they raised anew goes beside it. */
#include "groups.h"

static void prepare(PyObject *original, PyObject *raised) {
    SHOW(raised);
    TAKE(PyUnstable_Exc_PrepReraiseStar(original, raised));
    Py_XDECREF(raised);
}

void run(void) {
    PyObject *original = as_raised(nested_group());
    PyObject *values = must(PyObject_CallMethod(original, "subgroup", "O", PyExc_ValueError));
    PyObject *keys = must(PyObject_CallMethod(original, "subgroup", "O", PyExc_KeyError));
    prepare(original, build("[]"));
    prepare(original, build("[OO]", Py_None, Py_None));
    prepare(original, build("[O]", original));
    prepare(original, build("[OOO]", keys, Py_None, values));
    prepare(original, build("[N]", leaf(OSError, 5)));
    prepare(original, build("[NN]", leaf(OSError, 5), leaf(SystemExit, 6)));
    prepare(original, build("[ON]", keys, leaf(OSError, 5)));
    prepare(original, build("[N]", as_raised(Py_NewRef(keys))));
    REFS(original), REFS(values), REFS(keys);

    PyObject *naked = as_raised(leaf(ValueError, 7));
    prepare(naked, build("[]"));
    prepare(naked, build("[O]", Py_None));
    prepare(naked, build("[NO]", leaf(OSError, 5), Py_None));

    PyObject *never_raised = nested_group();
    prepare(never_raised, build("[]"));
    prepare(NULL, build("[]"));
    prepare(PyExc_ValueError, build("[]"));
    prepare(original, NULL);
    prepare(original, build("()"));
    prepare(never_raised, build("[Oi]", Py_None, 1));
    Py_DECREF(never_raised);
    Py_DECREF(naked);
    Py_DECREF(keys);
    Py_DECREF(values);
    Py_DECREF(original);
}
