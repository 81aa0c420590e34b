/* Macros that show who owns a reference. Every object that they are given must be mortal.
 *
 * Each function that takes or gives a reference has a line in this folder, which fails if the
 * function leaks or over-releases: conformance/tests/mutants.rs checks that. */
#include "case.h"

/* A new reference to an object whose count is the same in every library. Prints it, and releases it. */
#define NEW(call) show_count(#call, must(call), 1)
/* A borrowed reference to such an object. */
#define BORROWED(call) show_count(#call, must(call), 0)

/* The same for an object that a library has its own uses for. Prints what a second call adds to its count. */
#define NEW_SHARED(call) SHOW_GAIN(#call, call, 1)
#define BORROWED_SHARED(call) SHOW_GAIN(#call, call, 0)

/* Turns a call that stores a reference in `out` into one that returns it. */
#define STORED(call) (out = NULL, (void)(call), out)
static PyObject *out __attribute__((unused));

/* A call that steals `object`. Gives it a reference of its own, and prints the count afterwards. */
#define STEALS(object, call) (Py_INCREF(object), (void)(call), show_count(#call, (PyObject *)(object), 0))

/* A call that swaps the reference in `out`, which starts as `object`, for one to another object. */
#define REPLACES(object, call) (out = Py_NewRef(object), (void)(call), REFS(object), show_count(#call, must(out), 1))

#define RELEASE(...) release_each((PyObject *[]){__VA_ARGS__, NULL})

#define SHOW_GAIN(label, call, is_owned) \
    do { \
        PyObject *first = case_must(label, (PyObject *)(call)); \
        Py_ssize_t before = Py_REFCNT(first); \
        PyObject *second = case_must(label, (PyObject *)(call)); \
        printf("%s: %+zd\n", label, Py_REFCNT(second) - before); \
        if (is_owned) { \
            RELEASE(first, second); \
        } \
    } while (0)

static inline void show_count(const char *label, PyObject *object, int is_owned) {
    printf("%s: %zd\n", label, Py_REFCNT(object));
    if (is_owned) {
        Py_DECREF(object);
    }
}

static inline void release_each(PyObject **objects) {
    for (; *objects; objects++) {
        Py_DECREF(*objects);
    }
}

static inline PyObject *give_a_list(PyObject *Py_UNUSED(self), PyObject *Py_UNUSED(arguments)) {
    return PyList_New(0);
}

/* Takes any arguments, and returns a new list. */
static PyMethodDef list_maker __attribute__((unused)) = {"make", give_a_list, METH_VARARGS, NULL};
