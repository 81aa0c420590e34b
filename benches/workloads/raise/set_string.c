/* PyErr_SetString, then clear. */
#include "workload.h"

STEP {
    PyErr_SetString(CLASS(i), MESSAGE(i));
    EXPECT_RAISED(CLASS(i), "%s", MESSAGE(i));
    PyErr_Clear();
    EXPECT(!PyErr_Occurred());
}
