/* PyErr_Format with %s, %d and %zd, then clear. */
#include "workload.h"

#define FORMAT(i) "%s: column %d, offset %zd", MESSAGE(i), (int)(i % 1000), (Py_ssize_t)(i * 7919 % 1000003)

STEP {
    PyErr_Format(CLASS(i), FORMAT(i));
    EXPECT_RAISED(CLASS(i), FORMAT(i));
    PyErr_Clear();
}
