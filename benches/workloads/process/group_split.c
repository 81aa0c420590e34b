/* Build a group of `size` members, split it in half by class, and free it all. */
#include "large.h"

STEP {
    PyObject *group = new_group();
    PyObject *halves = PyObject_CallMethod(group, "split", "O", PyExc_ValueError);
    EXPECT(halves && group_size(PyTuple_GET_ITEM(halves, 0)) == size / 2);
    EXPECT(group_size(PyTuple_GET_ITEM(halves, 1)) == size / 2);
    Py_DECREF(halves);
    Py_DECREF(group);
}
