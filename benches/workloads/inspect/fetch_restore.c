/* Raise, PyErr_Fetch, PyErr_NormalizeException, PyErr_Restore, then clear. */
#include "workload.h"

STEP {
    PyObject *class, *error, *traceback;
    PyErr_SetString(CLASS(i), MESSAGE(i));
    PyErr_Fetch(&class, &error, &traceback);
    PyErr_NormalizeException(&class, &error, &traceback);
    EXPECT(is_error(error, CLASS(i), MESSAGE(i)));
    PyErr_Restore(class, error, traceback);
    EXPECT_RAISED(CLASS(i), "%s", MESSAGE(i));
    PyErr_Clear();
}
