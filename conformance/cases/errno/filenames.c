/* The filenames go to their attributes and into str, and are held while the error is pending. */
#include "../exception_objects/instances.h"

static PyObject *with_names(PyObject *class, int code, PyObject *first, PyObject *second) {
    errno = code;
    return PyErr_SetFromErrnoWithFilenameObjects(class, first, second);
}

void run(void) {
    const char *names[] = {"plain.txt", "", "caf\xc3\xa9", "bad\xff", "it's", NULL};
    for (int i = 0; i < 6; i++) {
        DESCRIBE_RAISED((errno = ENOENT, PyErr_SetFromErrnoWithFilename(PyExc_OSError, names[i])));
    }
    char buffer[5000] = {0};
    memset(buffer, 'a', sizeof buffer - 1);
    errno = ENAMETOOLONG;
    PyErr_SetFromErrnoWithFilename(PyExc_OSError, buffer);
    memset(buffer, 'b', sizeof buffer - 1);
    DESCRIBE_RAISED(errno = EPERM);

    PyObject *from = build("[s]", "from"), *to = build("[s]", "to"), *number = build("i", 1000);
    DESCRIBE_RAISED((errno = EACCES, PyErr_SetFromErrnoWithFilenameObject(PyExc_OSError, from), REFS(from)));
    DESCRIBE_RAISED((errno = EACCES, PyErr_SetFromErrnoWithFilenameObject(PyExc_OSError, NULL)));
    DESCRIBE_RAISED((with_names(PyExc_OSError, EXDEV, from, to), REFS(from), REFS(to)));
    DESCRIBE_RAISED((with_names(PyExc_OSError, EXDEV, NULL, to), REFS(to)));
    DESCRIBE_RAISED((with_names(PyExc_OSError, EXDEV, Py_None, to), REFS(to)));
    DESCRIBE_RAISED(with_names(PyExc_OSError, EXDEV, from, Py_None));
    DESCRIBE_RAISED((with_names(PyExc_ValueError, EXDEV, from, to), REFS(from), REFS(to)));
    DESCRIBE_RAISED((with_names(PyExc_OSError, EAGAIN, number, to), REFS(number), REFS(to)));
    DESCRIBE_RAISED((with_names(PyExc_OSError, EBADF, number, NULL), REFS(number)));
    REFS(from), REFS(to);
    Py_DECREF(from);
    Py_DECREF(to);
    Py_DECREF(number);
}
