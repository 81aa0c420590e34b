/* PyErr_SetNone, then clear. */
#include "workload.h"

STEP {
    PyObject *class = i & 1 ? PyExc_StopIteration : PyExc_IndexError;
    PyErr_SetNone(class);
    EXPECT(is_raised(class, ""));
    PyErr_Clear();
}
