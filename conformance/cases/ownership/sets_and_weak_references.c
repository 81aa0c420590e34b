/* Who owns the references to sets and their members, and to weak references and their referents. */
#include "counts.h"

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

extern int _PySet_NextEntry(PyObject *, Py_ssize_t *, PyObject **, Py_hash_t *);

void run(void) {
    PyObject *items = build("[s]", "a member"), *set = must(PySet_New(items));
    NEW(PyFrozenSet_New(items));
    BORROWED(STORED(_PySet_NextEntry(set, &(Py_ssize_t){0}, &out, &(Py_hash_t){0})));
    NEW(PySet_Pop(set));

    PyObject *reference = must(PyWeakref_NewRef(set, NULL));
    NEW(PyWeakref_NewProxy(set, NULL));
    NEW(STORED(PyWeakref_GetRef(reference, &out)));
#if PY_MINOR_VERSION < 15 /* Its header no longer declares PyWeakref_GetObject. */
    BORROWED(PyWeakref_GetObject(reference));
#endif
    NEW(reference);
    NEW(set);
    Py_DECREF(items);
}
