/* Build a chain of `size` causes, and free it. */
#include "large.h"

STEP {
    PyObject *chain = new_chain();
    EXPECT(chain_length(chain) == size);
    Py_DECREF(chain);
}
