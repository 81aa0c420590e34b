/* A function that clears once calls the new class with the deallocator's error set, and so fails.
 * One that formats a message clears twice. */
#include "pool.h"

#define OVER_A_CARELESS_ERROR(statement) \
    do { \
        PyErr_SetNone(class_a); \
        puts(#statement); \
        statement; \
        observe(); \
        clear_until_idle(); \
    } while (0)

void run(void) {
    prepare_process();
    fill_pool();
    keep(&class_a, class_with(class_a, Py_tp_dealloc, free_error_carelessly));
    OVER_A_CARELESS_ERROR(PyErr_BadArgument());
    OVER_A_CARELESS_ERROR(_PyErr_BadInternalCall("file.c", 1));
    OVER_A_CARELESS_ERROR(_PyErr_SetKeyError(value_a));
    OVER_A_CARELESS_ERROR(PyErr_SetString(PyExc_TypeError, "text"));
    OVER_A_CARELESS_ERROR(PyErr_Format(PyExc_TypeError, "text"));
    OVER_A_CARELESS_ERROR(PyErr_NoMemory());
    keep(&holder, build("(iiiii)", 1, 2, 3, 4, 5));
    OVER_A_CARELESS_ERROR(PyErr_SetObject(PyExc_UnicodeDecodeError, holder));
    keep(&holder, build("(ii)", 1, 2));
    OVER_A_CARELESS_ERROR(PyErr_SetObject(PyExc_BaseExceptionGroup, holder));
    OVER_A_CARELESS_ERROR(PyErr_SetObject(PyExc_OSError, holder));
    keep(&holder, build("(is)", EINVAL, "no subclass"));
    OVER_A_CARELESS_ERROR(PyErr_SetObject(PyExc_OSError, holder));
    empty_pool();
}
