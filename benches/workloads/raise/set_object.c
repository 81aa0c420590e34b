/* PyErr_SetObject, matched against a tuple whose last class is a base of it, then clear. */
#include "workload.h"

static PyObject *keys[VARIANTS], *handled;

void prepare(void) {
    for (int i = 0; i < VARIANTS; i++) keys[i] = PyUnicode_FromString(messages[i]);
    handled = PyTuple_Pack(3, PyExc_OSError, PyExc_TypeError, PyExc_LookupError);
}

STEP {
    PyErr_SetObject(PyExc_KeyError, keys[i % VARIANTS]);
    int matches = PyErr_ExceptionMatches(handled);
    EXPECT(matches);
    EXPECT_RAISED(PyExc_KeyError, "'%s'", MESSAGE(i));
    PyErr_Clear();
}
