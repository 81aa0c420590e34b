/* Chains and groups of `size` exceptions, whose classes alternate. */
#define CHECKED_STEPS 1
#include "workload.h"

static inline PyObject *new_error(long index) {
    PyErr_SetString(CLASS(index), MESSAGE(index));
    return PyErr_GetRaisedException();
}

static inline PyObject *new_chain(void) {
    PyObject *chain = new_error(0);
    for (long index = 1; index < size; index++) {
        PyObject *wrapper = new_error(index);
        PyException_SetCause(wrapper, chain);
        chain = wrapper;
    }
    return chain;
}

static inline long chain_length(PyObject *chain) {
    long length = 0;
    for (; chain; chain = ((PyBaseExceptionObject *)chain)->cause) length++;
    return length;
}

static inline PyObject *new_group(void) {
    PyObject *members = PyList_New(size);
    for (long index = 0; index < size; index++) PyList_SET_ITEM(members, index, new_error(index));
    return PyObject_CallFunction(PyExc_BaseExceptionGroup, "sN", "many failures", members);
}

static inline long group_size(PyObject *group) {
    return PyTuple_GET_SIZE(((PyBaseExceptionGroupObject *)group)->excs);
}
