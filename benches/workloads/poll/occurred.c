/* PyErr_Occurred with nothing set. */
#include "workload.h"

STEP {
    PyObject *pending = PyErr_Occurred();
    EXPECT(!pending);
    if (checking) {
        PyErr_SetString(CLASS(i), MESSAGE(i));
        EXPECT(PyErr_Occurred() == CLASS(i));
        PyErr_Clear();
    }
}
