/* An exception gets a __dict__ when it first needs one. */
#include "instances.h"

void run(void) {
    PyObject *error = call(PyExc_ValueError, NULL);
    ATTR(error, "code");
    STATUS(assign(error, "code", NULL));
    STATUS(assign(error, "code", build("i", 7)));
    ATTR(error, "code");
    ATTR(error, "__dict__");
    STATUS(assign(error, "__dict__", build("{sisi}", "other", 1, "args", 2)));
    ATTR(error, "other");
    ATTR(error, "args");
    STATUS(assign(error, "__dict__", build("[]")));
    STATUS(assign(error, "__dict__", NULL));
    describe(error);
    Py_DECREF(error);
    STATUS(assign(PyExc_ValueError, "code", build("i", 7)));
}
