/* errno picks OSError's subclass and message. */
#include "../exception_objects/instances.h"

void run(void) {
    for (int code = -1; code < 136; code++) {
        errno = code;
        SHOW_INT(PyErr_SetFromErrno(PyExc_OSError) == NULL);
        PENDING();
        SHOW_ERROR();
        TAKE(PyObject_CallFunction(PyExc_OSError, "is", code, "called"));
    }
}
