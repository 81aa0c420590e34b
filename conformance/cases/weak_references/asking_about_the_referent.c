/* The newest and the oldest way to ask whether a referent is still there. */
/* Not on 3.13 or 3.15: one lacks PyWeakref_IsDead, and the other's headers lack PyWeakref_GetObject. */
#include "weak.h"

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

void run(void) {
    PyObject *set = must(PySet_New(NULL)), *reference = keep(PyWeakref_NewRef(set, NULL));
    STATUS(PyWeakref_IsDead(reference));
    SHOW(PyWeakref_GetObject(reference));
    REFS(set);
    Py_DECREF(set);
    STATUS(PyWeakref_IsDead(reference));
    SHOW(PyWeakref_GetObject(reference));
    SHOW(PyWeakref_GET_OBJECT(reference));
    STATUS(PyWeakref_IsDead(Py_None));
    STATUS(PyWeakref_IsDead(NULL));
    SHOW(PyWeakref_GetObject(Py_None));
    release_all();
}
