/* Build a group of `size` members, print it, which shows the first 15, and free it. */
#include "large.h"

STEP {
    PyObject *group = new_group();
    if (checking) capture_stderr();
    PyErr_DisplayException(group);
    EXPECT(captured_lines_with("Error: #") == 15);
    EXPECT(captured_lines_with(formatted("and %ld more exceptions", size - 15)) == 1);
    if (checking) discard_stderr();
    Py_DECREF(group);
}
