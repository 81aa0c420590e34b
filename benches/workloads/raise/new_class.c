/* PyErr_SetString with a class from PyErr_NewException, matched against its base, then clear. */
#include "workload.h"

static PyObject *base, *classes[2];

void prepare(void) {
    base = PyErr_NewException("records.Error", NULL, NULL);
    classes[0] = PyErr_NewException("records.ParseError", base, NULL);
    classes[1] = PyErr_NewException("records.RangeError", base, NULL);
}

STEP {
    PyErr_SetString(classes[i & 1], MESSAGE(i));
    int matches = PyErr_ExceptionMatches(base);
    EXPECT(matches);
    EXPECT_RAISED(classes[i & 1], "%s", MESSAGE(i));
    PyErr_Clear();
}
