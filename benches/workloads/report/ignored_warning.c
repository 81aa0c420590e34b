/* A DeprecationWarning, which the default filters ignore. */
#include "workload.h"

STEP {
    if (checking) capture_stderr();
    int status = PyErr_WarnEx(PyExc_DeprecationWarning, MESSAGE(i), 1);
    EXPECT(status == 0 && captured_lines_with("") == 0);
    if (checking) {
        PyErr_WarnEx(PyExc_UserWarning, MESSAGE(i), 1);
        EXPECT(captured_lines_with(formatted("UserWarning: %s", MESSAGE(i))) == 1);
        discard_stderr();
    }
}
