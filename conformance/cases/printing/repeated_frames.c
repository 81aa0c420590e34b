/* A frame that repeats is shown three times, then counted. */
#include "printing.h"

void run(void) {
    for (int repeats = 3; repeats <= 5; repeats++) {
        PyErr_SetString(PyExc_RecursionError, "deep");
        for (int i = 0; i < 2 * repeats; i++) {
            _PyTraceback_Add(i < repeats ? "inner" : "outer", "r.c", 7);
        }
        _PyTraceback_Add("outer", "r.c", 8);
        _PyTraceback_Add("outer", "s.c", 8);
        PyObject *error = PyErr_GetRaisedException();
        PyErr_DisplayException(error);
        PyErr_SetRaisedException(error);
        PyErr_WriteUnraisable(NULL);
    }
}
