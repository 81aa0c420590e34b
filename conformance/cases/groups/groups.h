/* Building exception groups. */
#include "../exception_objects/instances.h"

#define leaf(class, number) call(PyExc_##class, "i", number)

/* The format and its arguments give the members. */
#define group(message, format, ...) call(PyExc_BaseExceptionGroup, "s" format, message, __VA_ARGS__)

/* outer: ValueError(1), inner: (TypeError(2), ValueError(3)), KeyError(4) */
static inline PyObject *nested_group(void) {
    PyObject *inner = group("inner", "[NN]", leaf(TypeError, 2), leaf(ValueError, 3));
    return group("outer", "[NNN]", leaf(ValueError, 1), inner, leaf(KeyError, 4));
}

/* Gives an exception one more traceback entry. */
static inline PyObject *as_raised(PyObject *error) {
    set_raised(error);
    add_traceback_entry("function", "file.c", 1);
    return take_raised();
}

#define MEMBER(of, index) PyTuple_GET_ITEM(((PyBaseExceptionGroupObject *)(of))->excs, index)
