/* A group takes a str and a sequence of exceptions, which decide its class. */
#include "groups.h"

static void construct_each_way(PyObject *class) {
    SHOW(class);
    CONSTRUCT(class, "s[N]", "one", leaf(ValueError, 1));
    CONSTRUCT(class, "s(NN)", "two", leaf(ValueError, 1), leaf(KeyboardInterrupt, 2));
    CONSTRUCT(class, "s[]", "none");
    CONSTRUCT(class, "s[NO]", "a class", leaf(KeyboardInterrupt, 1), PyExc_ValueError);
    CONSTRUCT(class, "ss", "a str", "ab");
    CONSTRUCT(class, "s{}", "a dict");
    CONSTRUCT(class, "sN", "bare", leaf(ValueError, 1));
    CONSTRUCT(class, "z[N]", NULL, leaf(ValueError, 1));
    CONSTRUCT(class, "y[N]", "bytes", leaf(ValueError, 1));
    DESCRIBE(construct(class, build("s[N]", "keyword", leaf(ValueError, 1)), build("{si}", "colour", 1)));
}

void run(void) {
    PyObject *example = nested_group(), *exception_group = (PyObject *)Py_TYPE(example);
    PyObject *bases = build("(OO)", PyExc_BaseExceptionGroup, PyExc_ValueError);
    PyObject *classes[] = {
        Py_NewRef(PyExc_BaseExceptionGroup),
        Py_NewRef(exception_group),
        subclass("demo.Base", PyExc_BaseExceptionGroup, 0, NULL),
        subclass("demo.Plain", exception_group, 0, NULL),
        must(PyErr_NewException("demo.Mixed", bases, NULL)),
    };
    for (int i = 0; i < 5; i++) {
        construct_each_way(classes[i]);
        Py_DECREF(classes[i]);
    }
    Py_DECREF(bases);
    Py_DECREF(example);
}
