/* Build a group of `size` members, and free it. */
#include "large.h"

STEP {
    PyObject *group = new_group();
    EXPECT(group && group_size(group) == size);
    Py_DECREF(group);
}
