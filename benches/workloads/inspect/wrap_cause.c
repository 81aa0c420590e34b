/* Raise, wrap the error as the cause of another, raise that, then clear. */
#include "workload.h"

STEP {
    PyErr_SetString(CLASS(i), MESSAGE(i));
    PyObject *cause = PyErr_GetRaisedException();
    PyErr_SetString(PyExc_RuntimeError, MESSAGE(i + 1));
    PyObject *wrapper = PyErr_GetRaisedException();
    PyException_SetCause(wrapper, cause);
    EXPECT(is_error(((PyBaseExceptionObject *)wrapper)->cause, CLASS(i), MESSAGE(i)));
    PyErr_SetRaisedException(wrapper);
    EXPECT_RAISED(PyExc_RuntimeError, "%s", MESSAGE(i + 1));
    PyErr_Clear();
}
