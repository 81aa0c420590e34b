/* The newest and the oldest way to ask whether a referent is still there. */
#include "weak.h"

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

/* 3.15 exports it for the stable ABI, but no longer declares it. */
extern PyObject *PyWeakref_GetObject(PyObject *reference);

static void ask(PyObject *reference) {
#if PY_MINOR_VERSION >= 14 /* PyWeakref_IsDead is new in 3.14. */
    STATUS(PyWeakref_IsDead(reference));
#endif
    SHOW(PyWeakref_GetObject(reference));
}

void run(void) {
    PyObject *set = must(PySet_New(NULL)), *reference = keep(PyWeakref_NewRef(set, NULL));
    ask(reference);
    REFS(set);
    Py_DECREF(set);
    ask(reference);
#if PY_MINOR_VERSION < 15 /* PyWeakref_GET_OBJECT is gone from 3.15. */
    SHOW(PyWeakref_GET_OBJECT(reference));
#endif
    ask(Py_None);
    ask(NULL);
    release_all();
}
