/* PyErr_CheckSignals with no signal pending. */
#include "workload.h"

STEP {
    int status = PyErr_CheckSignals();
    EXPECT(status == 0);
    if (checking) {
        PyErr_SetInterrupt();
        EXPECT(PyErr_CheckSignals() == -1 && PyErr_Occurred() == PyExc_KeyboardInterrupt);
        PyErr_Clear();
    }
}
