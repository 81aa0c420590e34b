/* errno picks OSError's subclass and message. */
#include "../exception_objects/instances.h"

void run(void) {
    /* Which later codes have a text depends on the C library's version. */
    for (int code = -1; code <= EHWPOISON; code++) {
        errno = code;
        SHOW_INT(PyErr_SetFromErrno(PyExc_OSError) == NULL);
        PENDING();
        SHOW_ERROR();
        TAKE(PyObject_CallFunction(PyExc_OSError, "is", code, "called"));
    }
}
