/* Build a chain of `size` causes, print it, and free it. */
#include "large.h"

STEP {
    PyObject *chain = new_chain();
    if (checking) capture_stderr();
    PyErr_DisplayException(chain);
    EXPECT(captured_lines_with("Error: #") == size);
    if (checking) discard_stderr();
    Py_DECREF(chain);
}
