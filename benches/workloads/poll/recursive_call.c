/* Py_EnterRecursiveCall and Py_LeaveRecursiveCall, far from the limit. */
#include "workload.h"

STEP {
    int status = Py_EnterRecursiveCall(MESSAGE(i));
    EXPECT(status == 0 && !PyErr_Occurred());
    Py_LeaveRecursiveCall();
}
