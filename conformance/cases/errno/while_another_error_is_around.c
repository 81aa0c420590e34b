/* A handled error becomes the context; one that is still set makes the call to the class fail. */
#include "../exception_objects/instances.h"

void run(void) {
    PyObject *handled = call(PyExc_KeyError, "s", "handled");
    PyErr_SetHandledException(handled);
    errno = ENOENT;
    PyErr_SetFromErrnoWithFilename(PyExc_OSError, "file");
    REFS(handled);
    PyErr_SetHandledException(NULL);
    SHOW_ERROR();
    Py_DECREF(handled);

    PyErr_SetString(PyExc_KeyError, "still set");
    errno = ENOENT;
    TAKE(PyErr_SetFromErrno(PyExc_OSError));
    PyErr_SetString(PyExc_KeyError, "still set");
    errno = ENOENT;
    TAKE(PyErr_SetFromErrnoWithFilename(PyExc_ValueError, "file"));
}
