/* BlockingIOError reads a number in the filename's place as a count of characters. */
#include "../exception_objects/instances.h"

void run(void) {
    CONSTRUCT(PyExc_BlockingIOError, "isi", 1, "text", 5);
    CONSTRUCT(PyExc_BlockingIOError, "isi", 1, "text", -1);
    CONSTRUCT(PyExc_BlockingIOError, "iss", 1, "text", "file");
    CONSTRUCT(PyExc_BlockingIOError, "isd", 1, "text", 1.5);
    CONSTRUCT(PyExc_BlockingIOError, "isK", 1, "text", ULLONG_MAX);
    CONSTRUCT(PyExc_OSError, "isiis", EAGAIN, "text", 5, 0, "to");
    PyObject *derived = subclass("demo.Derived", PyExc_BlockingIOError, 0, NULL);
    CONSTRUCT(derived, "isi", 1, "text", 5);
    Py_DECREF(derived);

    PyObject *error = call(PyExc_OSError, NULL);
    ATTR(error, "characters_written");
    STATUS(assign(error, "characters_written", NULL));
    STATUS(assign(error, "characters_written", build("i", -2)));
    ATTR(error, "characters_written");
    STATUS(assign(error, "characters_written", build("s", "five")));
    STATUS(assign(error, "characters_written", build("K", ULLONG_MAX)));
    STATUS(assign(error, "characters_written", NULL));
    ATTR(error, "characters_written");
    Py_DECREF(error);
}
