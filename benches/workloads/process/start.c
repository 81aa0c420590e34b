/* A whole process, timed from outside: start, raise, read the message, finish. */
#define CHECKED_STEPS 1
#include "workload.h"

STEP {
    PyErr_SetString(CLASS(i), MESSAGE(i));
    EXPECT_RAISED(CLASS(i), "%s", MESSAGE(i));
    PyErr_Clear();
}
