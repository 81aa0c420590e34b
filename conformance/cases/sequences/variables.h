/* The variables that generated steps work on. Each owns its reference. */
#ifndef VARIABLES_H
#define VARIABLES_H
#include "case.h"

/* Whatever a step does, these hold what their names say. A value holds no exception, and a holder may. */
static PyObject *class_a, *class_b, *class_c;
static PyObject *error_a, *error_b, *error_c;
static PyObject *value_a, *value_b, *holder;
static PyObject *traceback_or_none, *registry;
/* Any of these may be NULL. */
static PyObject *triple_class, *triple_value, *triple_traceback;

#define VARIABLE(name) {#name, &name}
static const struct {
    const char *name;
    PyObject **place;
} variables[] = {
    VARIABLE(class_a), VARIABLE(class_b), VARIABLE(class_c),
    VARIABLE(error_a), VARIABLE(error_b), VARIABLE(error_c),
    VARIABLE(value_a), VARIABLE(value_b), VARIABLE(holder),
    VARIABLE(traceback_or_none), VARIABLE(registry),
    VARIABLE(triple_class), VARIABLE(triple_value), VARIABLE(triple_traceback),
};
#define EACH_VARIABLE(i) for (size_t i = 0; i < sizeof variables / sizeof *variables; i++)

/* Moves a new reference into a variable. NULL leaves the variable as it is. */
static inline void keep(PyObject **place, PyObject *owned) {
    if (owned) {
        Py_XSETREF(*place, owned);
    }
}

static inline void keep_error(PyObject **place, PyObject *owned) {
    if (owned && !PyExceptionInstance_Check(owned)) {
        Py_CLEAR(owned);
    }
    keep(place, owned);
}

/* Moves the reference out of one of the triple's variables. */
static inline PyObject *give(PyObject **place) {
    PyObject *owned = *place;
    *place = NULL;
    return owned;
}

static inline void set_triple(PyObject *class, PyObject *value, PyObject *traceback) {
    Py_XSETREF(triple_class, Py_XNewRef(class));
    Py_XSETREF(triple_value, Py_XNewRef(value));
    Py_XSETREF(triple_traceback, Py_XNewRef(traceback));
}

#endif
