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

extern void _PyTraceback_Add(const char *function, const char *file, int line);

/* Gives an exception one more traceback entry. */
static inline PyObject *as_raised(PyObject *error) {
    PyErr_SetRaisedException(error);
    _PyTraceback_Add("function", "file.c", 1);
    return PyErr_GetRaisedException();
}

#define MEMBER(of, index) PyTuple_GET_ITEM(((PyBaseExceptionGroupObject *)(of))->excs, index)
